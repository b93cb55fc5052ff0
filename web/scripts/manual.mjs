// The README and docs/ as pages of the site, which need no script.
import fs from "node:fs";
import path from "node:path";
import { Marked } from "marked";

const pageOf = (file) => (file === "README.md" ? "index.html" : /^docs\/([\w-]+)\.md$/.exec(file)?.[1].concat(".html"));

/** As GitHub names a heading, since the docs link to one another by those names. */
const slug = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");

function render(file, markdown) {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${slug(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const [target, fragment] = href.split("#");
        const text = this.parser.parseInline(tokens);
        if (/^https?:/.test(href) || target === "") return `<a href="${href}">${text}</a>`;
        // The rest of the repository is not served, so a link to it is only its words.
        const page = pageOf(path.posix.join(path.posix.dirname(file), target));
        return page ? `<a href="${page}${fragment ? `#${fragment}` : ""}">${text}</a>` : text;
      },
      image: ({ href, text }) => `<img src="${path.basename(href)}" alt="${text}">`,
    },
  });
  // A box that scrolls must be within the keyboard's reach.
  const body = marked.parse(markdown).replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/^# (.*)/.exec(markdown)?.[1]} · ll2acl2</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="manual.css">
<nav><a href="index.html">Contents</a> <a href="../">Playground</a></nav>
<main>${body}</main>
</html>
`;
}

export function writeManual(root, folder) {
  fs.mkdirSync(folder);
  for (const file of ["README.md", ...fs.readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`)]) {
    const [source, page] = [path.join(root, file), pageOf(file)];
    if (page) fs.writeFileSync(path.join(folder, page), render(file, fs.readFileSync(source, "utf8")));
    else fs.copyFileSync(source, path.join(folder, path.basename(file)));
  }
  for (const name of ["manual.css", "icon.svg"]) fs.copyFileSync(path.join(root, "web/styles", name), path.join(folder, name));
}
