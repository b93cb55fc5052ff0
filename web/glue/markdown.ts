// A safe subset of Markdown. The tokens become elements one by one, so no text is ever read as HTML.
import { Lexer, type MarkedToken, type Token } from "marked";

/** In characters. The lexer is slow on some long inputs, and a link may hold megabytes. */
const LONGEST = 20_000;

function element(name: string, children: (Node | string)[]): HTMLElement {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function link(href: string, children: (Node | string)[]): Node {
  if (!/^(https?:\/\/|#v\d)/i.test(href)) return element("span", children);
  const target = href.startsWith("#") ? "" : "_blank";
  return Object.assign(element("a", children), { href, target, rel: "noopener noreferrer" });
}

function node(token: MarkedToken): Node | string {
  const inner = "tokens" in token && token.tokens ? nodes(token.tokens) : [];
  switch (token.type) {
    case "heading":
      return element("h3", inner);
    case "paragraph":
      return element("p", inner);
    case "blockquote":
    case "strong":
    case "em":
    case "del":
    case "br":
    case "hr":
      return element(token.type, inner);
    case "list":
      return element(token.ordered ? "ol" : "ul", token.items.map((item) => element("li", nodes(item.tokens))));
    case "code":
      return element("pre", [token.text]);
    case "codespan":
      return element("code", [token.text]);
    case "link":
      return link(token.href, inner);
    case "table": {
      const row = (name: string, cells: typeof token.header) => element("tr", cells.map((cell) => element(name, nodes(cell.tokens))));
      return element("table", [row("th", token.header), ...token.rows.map((cells) => row("td", cells))]);
    }
    case "text":
      return inner.length > 0 ? element("span", inner) : token.text;
    case "escape":
    case "image":
      return token.text;
    case "space":
    case "def":
      return "";
    default:
      return token.raw;
  }
}

function nodes(tokens: Token[]): (Node | string)[] {
  return tokens.map((token) => node(token as MarkedToken));
}

/** What is too long, or nested too deeply, is shown as it was typed. */
export function showMarkdown(parent: Element, markdown: string, reveals: boolean): void {
  try {
    if (markdown.length > LONGEST) throw new RangeError();
    parent.replaceChildren(...nodes(Lexer.lex(markdown)));
  } catch {
    parent.replaceChildren(element("pre", [markdown]));
  }
  if (reveals) parent.parentElement?.scrollIntoView({ block: "nearest" });
}
