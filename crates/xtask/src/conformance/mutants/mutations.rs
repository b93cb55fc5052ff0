//! The slips that are put into programs. Each rewrites one line, and need not be a fault, or compile.

pub struct Mutation {
    pub name: &'static str,
    /// Each way to make this slip in a line.
    pub rewrite: fn(&str) -> Vec<String>,
}

pub const ALL: &[Mutation] = &[
    Mutation {
        name: "bound",
        rewrite: |line| replaced(line, &[(" < ", " <= "), (" > ", " >= "), (" >= ", " > ")]),
    },
    Mutation {
        name: "index",
        rewrite: |line| match declaration(line) {
            Some(_) => Vec::new(),
            None => replaced(line, &[("]", " + 1]"), ("]", " - 1]")]),
        },
    },
    Mutation {
        name: "smaller",
        rewrite: |line| match declaration(line) {
            _ if line.contains("alloc(") => replaced(line, &[(");", " - 1);"), (");", " / 2);")]),
            Some(_) => replaced(line, &[("]", " - 1]")]),
            None => Vec::new(),
        },
    },
    Mutation {
        name: "uninitialised",
        rewrite: |line| {
            let cut = declaration(line).filter(|head| head.len() < line.len());
            let mut lines = Vec::from_iter(cut.map(|head| format!("{head};")));
            lines.extend(between(line, "calloc(", ");").map(|sizes| {
                let product = format!("malloc({}", sizes.replacen(',', " *", 1));
                line.replace(&format!("calloc({sizes}"), &product)
            }));
            lines
        },
    },
    Mutation {
        name: "dropped",
        rewrite: |line| {
            let is_simple = line.starts_with(' ') && line.ends_with(';');
            Vec::from_iter((is_simple && declaration(line).is_none()).then(|| ";".into()))
        },
    },
    Mutation {
        name: "unguarded",
        rewrite: |line| replaced(line, &[("if (", "if (0) if ("), (" && ", " || ")]),
    },
    Mutation {
        name: "early-free",
        rewrite: |line| {
            let ends = line.match_indices("->").chain(line.match_indices('['));
            let free = |(end, _)| format!("free((void *){}); {line}", last_word(&line[..end]));
            ends.map(free).collect()
        },
    },
    Mutation {
        name: "bad-free",
        rewrite: |line| {
            let twice = line.contains("free(").then(|| line.repeat(2));
            let mut lines = replaced(line, &[("free(", "free(1 + ")]);
            lines.extend(twice);
            lines
        },
    },
    Mutation {
        name: "local",
        rewrite: |line| {
            replaced(
                line,
                &[("  static ", "  "), ("malloc(", "__builtin_alloca(")],
            )
        },
    },
    Mutation {
        name: "narrower",
        rewrite: |line| replaced(line, &[("unsigned ", "signed "), ("long ", "int ")]),
    },
    Mutation {
        name: "larger",
        rewrite: |line| {
            let edits = [
                (" * ", " * 2000000000 * "),
                (" + ", " + 2147483647 + "),
                (" - ", " - 2147483647 - "),
            ];
            replaced(line, &edits)
        },
    },
    Mutation {
        name: "unsafe",
        rewrite: unguarded_arithmetic,
    },
    Mutation {
        name: "shift",
        rewrite: |line| {
            let edits = [
                (" << ", " << 31 + "),
                (" << ", " << 64 + "),
                (" >> ", " >> 32 + "),
                (" >> ", " >> -"),
            ];
            replaced(line, &edits)
        },
    },
    Mutation {
        name: "divisor",
        rewrite: |line| replaced(line, &[(" / ", " / !"), (" % ", " % !")]),
    },
    Mutation {
        name: "null",
        rewrite: |line| {
            let null = |start: &&str| {
                let (before, after) = line.split_once(start)?;
                Some(format!("{before}= 1 ? 0 : {}{after}", &start[2..]))
            };
            let starts = ["= &", "= malloc(", "= calloc(", "= str"];
            starts.iter().filter_map(null).collect()
        },
    },
    Mutation {
        name: "library",
        rewrite: |line| {
            let edits = [
                ("memmove(", "memcpy("),
                ("strcpy(", "strcat("),
                ("strlen(", "strlen(1 + "),
                ("sizeof ", "2 * sizeof "),
                ("sizeof(int)", "sizeof(long)"),
            ];
            let mut lines = replaced(line, &edits);
            if line.contains("[] = \"") {
                lines.push(line.replacen("char ", "char *", 1).replacen("[]", "", 1));
            }
            lines
        },
    },
];

/// For each pair and each place that has its first text, the line with the second text there.
fn replaced(line: &str, edits: &[(&str, &str)]) -> Vec<String> {
    let mut lines = Vec::new();
    for (old, new) in edits {
        let replace = |(at, _)| format!("{}{new}{}", &line[..at], &line[at + old.len()..]);
        lines.extend(line.match_indices(old).map(replace));
    }
    lines
}

/// The part before the initial value, if the line declares a variable.
fn declaration(line: &str) -> Option<&str> {
    let whole = line.strip_suffix(';').map(|_| line)?;
    let head = whole.split(" = ").next()?;
    let first = head.split_whitespace().next()?;
    let types = "char const double int long short static struct union unsigned volatile";
    (first.ends_with("_t") || types.split(' ').any(|it| it == first)).then_some(head)
}

fn between<'a>(line: &'a str, start: &str, end: &str) -> Option<&'a str> {
    Some(line.split_once(start)?.1.rsplit_once(end)?.0)
}

fn last_word(text: &str) -> &str {
    let mut words = text.rsplit(|it: char| !it.is_alphanumeric() && it != '_');
    words.next().unwrap_or_default()
}

/// Csmith's `safe_add_func_int32_t_s_s(a, b)` becomes a bare `a + b` at that type, and so on.
fn unguarded_arithmetic(line: &str) -> Vec<String> {
    let operators = [
        ("add", "+"),
        ("sub", "-"),
        ("mul", "*"),
        ("div", "/"),
        ("mod", "%"),
        ("lshift", "<<"),
        ("rshift", ">>"),
    ];
    let unguard = |(at, _)| {
        let (before, call): (&str, &str) = line.split_at(at);
        let (function, rest) = call.split_once('(')?;
        let [_, operation, _, ty, ..] = Vec::from_iter(function.split('_'))[..] else {
            return None;
        };
        let (_, sign) = operators.iter().find(|(name, _)| *name == operation)?;
        // Narrower and unsigned sums cannot overflow.
        let can_fail = !"+-*".contains(sign) || ["int32", "int64"].contains(&ty);
        let bare = format!("#define BARE(a, b) (({ty}_t)(({ty}_t)(a) {sign} ({ty}_t)(b)))");
        can_fail.then(|| format!("{bare}\n{before}BARE({rest}"))
    };
    line.match_indices("safe_").filter_map(unguard).collect()
}
