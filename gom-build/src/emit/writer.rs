//! Indented text, with long lines broken as rustfmt would break them.

const WIDTH: usize = 100;
/// Deeper blocks are not indented further, or a long chain of patterns would take quadratic space.
const MAX_INDENT: usize = 24;

/// Stands for a line break inside a literal, after which no indentation may be added. Sources have
/// none left by the time they are read.
pub const LITERAL_BREAK: char = '\r';

#[derive(Default)]
pub struct Writer {
    text: String,
    depth: usize,
    /// Delayed, so that a section with nothing in it leaves no trace.
    wants_gap: bool,
}

impl Writer {
    /// A writer whose text will be put `depth` levels deep.
    pub fn at(depth: usize) -> Self {
        Self {
            depth,
            ..Self::default()
        }
    }

    /// An empty line, if something comes before and after it in this block.
    pub fn gap(&mut self) {
        self.wants_gap = !self.text.is_empty() && !self.text.ends_with("{\n");
    }

    fn indent(&self) -> usize {
        4 * self.depth.min(MAX_INDENT)
    }

    /// Text that is written as it is, each line indented.
    pub fn verbatim(&mut self, text: &str) {
        if std::mem::take(&mut self.wants_gap) {
            self.text.push('\n');
        }
        const SPACES: &str = match std::str::from_utf8(&[b' '; 4 * MAX_INDENT]) {
            Ok(spaces) => spaces,
            Err(_) => unreachable!(),
        };
        let indent = &SPACES[..self.indent()];
        for line in text.split('\n') {
            if !line.is_empty() {
                self.text.push_str(indent);
                self.text.push_str(line);
            }
            self.text.push('\n');
        }
    }

    /// Code that holds none of the user's. Only what is surely a list is broken at its commas.
    pub fn line(&mut self, line: &str) {
        if let Some((attributes, item)) = line.rsplit_once("]\n").filter(|_| line.starts_with("#["))
        {
            self.verbatim(&format!("{attributes}]"));
            return self.line(item);
        }
        let is_long = self.indent() + line.len() > WIDTH && self.depth < MAX_INDENT / 2;
        let Some(Group {
            before,
            items,
            after,
        }) = is_long.then(|| widest_group(line)).flatten()
        else {
            return self.verbatim(line);
        };
        // A comma after a lone item in plain parentheses would make a tuple of it.
        let is_call =
            before[..before.len() - 1].ends_with(|c: char| c.is_alphanumeric() || "_>".contains(c));
        // A macro need not take a comma at the end.
        let may_end_in_comma = !before.ends_with("!(") && (is_call || items.len() > 1);
        self.verbatim(before);
        self.depth += 1;
        for (position, item) in items.iter().enumerate() {
            let has_comma = may_end_in_comma || position + 1 < items.len();
            self.line(&format!("{item}{}", if has_comma { "," } else { "" }));
        }
        self.depth -= 1;
        self.verbatim(after);
    }

    /// Writes `head {`.
    pub fn open(&mut self, head: &str) {
        self.line(format!("{head} {{").trim_start());
        self.enter();
    }

    pub fn enter(&mut self) {
        self.depth += 1;
    }

    pub fn dedent(&mut self) {
        self.wants_gap = false;
        self.depth -= 1;
    }

    /// Leaves a block with this line.
    pub fn leave(&mut self, line: &str) {
        self.dedent();
        self.line(line);
    }

    pub fn close(&mut self) {
        self.leave("}");
    }

    pub fn block(&mut self, head: &str, line: &str) {
        self.open(head);
        self.line(line);
        self.close();
    }

    /// Adds the text of a writer that was made for this depth.
    pub fn append(&mut self, other: Self) {
        if !other.text.is_empty() && std::mem::take(&mut self.wants_gap) {
            self.text.push('\n');
        }
        self.text.push_str(&other.text);
    }

    /// The text, to be put inside other text.
    pub fn into_fragment(self) -> String {
        self.text
    }

    pub fn into_file(self) -> String {
        self.text.replace(LITERAL_BREAK, "\n")
    }
}

/// A line cut at one pair of parentheses.
struct Group<'a> {
    before: &'a str,
    items: Vec<&'a str>,
    after: &'a str,
}

fn widest_group(line: &str) -> Option<Group<'_>> {
    let bytes = line.as_bytes();
    let (mut widest, mut cuts) = (Vec::new(), Vec::new());
    let width = |cuts: &[usize]| cuts.last().map_or(0, |last| last - cuts[0]);
    let (mut depth, mut angles, mut position) = (0usize, 0usize, 0);
    while position < bytes.len() {
        match bytes[position..] {
            [b'"', ..] | [b'\'', b'\\', ..] | [b'\'', _, b'\'', ..] => {
                position = literal_end(bytes, position)
            }
            [b'(', ..] if depth == 0 => (depth, cuts) = (1, vec![position]),
            [b'(' | b'{' | b'[', ..] if depth > 0 => depth += 1,
            [b')' | b'}' | b']', ..] if depth > 0 => {
                depth -= 1;
                if depth == 0 {
                    cuts.push(position);
                    if width(&cuts) > width(&widest) {
                        widest = std::mem::take(&mut cuts);
                    }
                }
            }
            [b'<', next, ..] if next != b' ' && next != b'=' => angles += 1,
            [b'>', ..] => angles = angles.saturating_sub(1),
            [b',', ..] if depth == 1 && angles == 0 => cuts.push(position),
            _ => {}
        }
        position += 1;
    }
    (width(&widest) > 12).then(|| Group {
        before: &line[..=widest[0]],
        items: widest
            .windows(2)
            .map(|cut| line[cut[0] + 1..cut[1]].trim())
            .collect(),
        after: &line[widest[widest.len() - 1]..],
    })
}

fn literal_end(bytes: &[u8], start: usize) -> usize {
    let mut position = start + 1;
    while position < bytes.len() && bytes[position] != bytes[start] {
        position += if bytes[position] == b'\\' { 2 } else { 1 };
    }
    position
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_line_is_broken_at_its_commas_and_not_inside_literals() {
        let long = "x".repeat(90);
        let mut out = Writer::default();
        out.line(&format!("f(g(a, b), \"(, \\\"\", ',', {long}, L<'a, T>);"));
        let expected = format!(
            "f(\n    g(a, b),\n    \"(, \\\"\",\n    ',',\n    {long},\n    L<'a, T>,\n);\n"
        );
        assert_eq!(out.into_file(), expected);
    }
}
