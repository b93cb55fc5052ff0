//! Telling C from LLVM, where a glance would.

use ll2acl2_protocol::Language;

pub fn plainly(text: &str) -> Option<Language> {
    let lines = || text.lines().take(2000).map(str::trim);
    if lines().any(is_llvm) {
        Some(Language::Llvm)
    } else {
        lines().any(is_c).then_some(Language::C)
    }
}

fn is_llvm(line: &str) -> bool {
    let opens = |words: &[&str]| words.iter().any(|word| line.starts_with(word));
    opens(&["; ModuleID", "target datalayout =", "target triple ="])
        || opens(&["define ", "declare "]) && line.contains('@')
}

fn is_c(line: &str) -> bool {
    let is_function = line.contains('(') && line.contains('{');
    let is_statement = line.contains("return ") && line.trim_end_matches([' ', '}']).ends_with(';');
    let could_be_llvm = line.starts_with([';', '!', '%']) || line.contains('@');
    line.starts_with("#include") || !could_be_llvm && (is_function || is_statement)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_plain_cases_are_named() {
        assert_eq!(plainly("int f(int x) { return x; }"), Some(Language::C));
        assert_eq!(plainly("int f(int x)\n{\n return x;\n}"), Some(Language::C));
        assert_eq!(plainly("define i8 @f() {"), Some(Language::Llvm));
        assert_eq!(plainly("%x = add i8 1, 2 ; f() {"), None);
        assert_eq!(plainly("; return it;"), None);
        assert_eq!(plainly("x + 1"), None);
    }
}
