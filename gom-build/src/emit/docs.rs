//! Doc comments. What a `.gom` file says stays text: it never becomes a doctest, a link or HTML.

use super::syntax::{comment_text, is_invisible};
use super::writer::Writer;
use crate::model::{ModuleId, Program};

/// The author's text, if any, and then our own paragraph.
pub fn write(out: &mut Writer, text: Option<&str>, own: &str) {
    let lines = text.map(markdown).unwrap_or_default();
    for line in &lines {
        out.verbatim(format!("/// {line}").trim_end());
    }
    if !lines.is_empty() {
        out.verbatim("///");
    }
    out.verbatim(&format!("/// {own}"));
}

/// A section with the rules that completion derived from the module's equations, if it has any.
pub fn derived_rules(out: &mut Writer, program: &Program, module: ModuleId) {
    let rules = (program.operators_of(module)).flat_map(|id| program[id].make.rules());
    let texts: Vec<_> = rules.filter_map(|rule| rule.derived.as_deref()).collect();
    if texts.is_empty() {
        return;
    }
    let heading = [
        "",
        "# Derived rules",
        "",
        "Completion turned the module's equations into these rules, which the constructors run.",
        "",
        OPEN,
    ];
    for line in heading.into_iter().chain(texts).chain([CLOSE]) {
        out.verbatim(format!("/// {line}").trim_end());
    }
}

/// A file's name as a code span.
pub fn code_span(text: &str) -> String {
    format!("`{}`", comment_text(text).replace('`', "'"))
}

const OPEN: &str = "````text";
const CLOSE: &str = "````";

#[derive(PartialEq)]
enum Block {
    Prose,
    Fenced,
    Indented,
}

fn markdown(text: &str) -> Vec<String> {
    let (mut lines, mut block) = (Vec::<String>::new(), Block::Prose);
    for line in text.trim_matches('\n').lines() {
        let line = line.replace('\t', "    ").replace(is_invisible, "\u{FFFD}");
        let content = line.trim();
        let is_indented = line.starts_with("    ") && !content.is_empty();
        if block == Block::Indented && !is_indented {
            lines.push(CLOSE.to_owned());
            block = Block::Prose;
        }
        let is_fence = content.starts_with("```") || content.starts_with("~~~");
        match block {
            Block::Prose if is_fence => {
                lines.push(OPEN.to_owned());
                block = Block::Fenced;
            }
            Block::Fenced if is_fence => {
                lines.push(CLOSE.to_owned());
                block = Block::Prose;
            }
            Block::Prose
                if is_indented
                    && lines
                        .last()
                        .is_none_or(|last| last.is_empty() || last.ends_with(':')) =>
            {
                lines.extend([OPEN.to_owned(), line[4..].replace(CLOSE, "''''")]);
                block = Block::Indented;
            }
            Block::Prose => lines.push(prose(content)),
            Block::Fenced => lines.push(line),
            Block::Indented => lines.push(line[4..].replace(CLOSE, "''''")),
        }
    }
    if block != Block::Prose {
        lines.push(CLOSE.to_owned());
    }
    lines
}

/// Keeps code spans, emphasis and lists, and escapes the rest of Markdown.
fn prose(line: &str) -> String {
    // Runs of spaces after a list marker would start a code block.
    let line = comment_text(line);
    let has_spans = line.matches('`').count() % 2 == 0 && !line.contains("``");
    let parts: Vec<_> = if has_spans {
        line.split('`').collect()
    } else {
        vec![&*line]
    };
    let escape = |(index, part): (usize, &&str)| match index % 2 {
        0 => part.split(' ').map(word).collect::<Vec<_>>().join(" "),
        _ => (*part).to_owned(),
    };
    parts
        .iter()
        .enumerate()
        .map(escape)
        .collect::<Vec<_>>()
        .join("`")
}

fn word(text: &str) -> String {
    if let Some(start) = text
        .find("http://")
        .into_iter()
        .chain(text.find("https://"))
        .min()
    {
        let rest = &text[start..];
        let url = rest.split(['<', '>', '"', '`']).next().unwrap_or(rest);
        let url = url.trim_end_matches(['.', ',', ';', ')', ']']);
        return format!(
            "{}<{url}>{}",
            word(&text[..start]),
            word(&rest[url.len()..])
        );
    }
    let mut escaped = String::new();
    for c in text.chars() {
        if matches!(c, '[' | ']' | '<' | '>' | '`' | '~' | '\\') {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::markdown;

    #[test]
    fn code_blocks_become_text_blocks() {
        let expected = [
            "Law:",
            "````text",
            "not(not(x)) -> x",
            "````",
            "",
            "````text",
            "[a]",
            "````",
        ];
        assert_eq!(markdown("Law:\n    not(not(x)) -> x\n\n```\n[a]"), expected);
    }

    #[test]
    fn links_and_tags_are_escaped_outside_code_spans() {
        let line = "[a,b] and <R;T>, `[c]`, see https://example.org/x.";
        assert_eq!(
            markdown(line),
            [r"\[a,b\] and \<R;T\>, `[c]`, see <https://example.org/x>."]
        );
        assert_eq!(markdown("-      `f(x)"), [r"- \`f(x)"]);
    }
}
