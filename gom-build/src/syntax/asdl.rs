//! Zephyr ASDL, read as the sorts that a `.gom` file would declare.

use super::ast::{Arity, Item, Name, Operator, Slot, Type};
use crate::diagnostic::Diagnostic;
use crate::model::{Builtin, Wrapper};
use crate::source::{Sources, Span};

/// The sorts of a file, or its first mistake.
pub fn sorts(sources: &Sources, file: Span) -> Result<Vec<Item>, Diagnostic> {
    let mut parser = Parser {
        sources,
        rest: file,
        last: file.prefix(0),
    };
    parser.refuse_extension(&[("include", "SML/NJ", "`include`")])?;
    parser.expect("module")?;
    parser.name("the module's name")?;
    if parser.eat("version") && !parser.eat_if(|text| text.len() > 1 && text.ends_with('"')) {
        return Err(parser.unexpected("a version in quotes"));
    }
    parser.refuse_extension(&[("(", "SML/NJ", "`import`")])?;
    parser.expect("{")?;
    let mut sorts = Vec::new();
    while !parser.eat("}") {
        sorts.push(parser.definition()?);
    }
    parser.refuse_extension(&[
        ("view", "SML/NJ", "`view`"),
        ("module", "SML/NJ", "a second module in a file"),
        ("primitive", "SML/NJ", "`primitive`"),
    ])?;
    match parser.peek() {
        ("", _) => Ok(sorts),
        _ => Err(parser.unexpected("the end of the file")),
    }
}

/// The token that starts an extension of ASDL, whose it is, and what it is called.
type Extension = (&'static str, &'static str, &'static str);

const ANYWHERE: &[Extension] = &[
    ("#", "Oils", "a `#` comment"),
    ("%", "Oils", "a shared variant with `%`"),
    ("primitive", "SML/NJ", "`primitive`"),
    ("view", "SML/NJ", "`view`"),
];

#[derive(Clone, Copy)]
struct Parser<'s> {
    sources: &'s Sources,
    rest: Span,
    /// The token before `rest`.
    last: Span,
}

impl<'s> Parser<'s> {
    /// The next token, which is empty at the end.
    fn peek(&self) -> (&'s str, Span) {
        let whole = self.sources.text(self.rest);
        let mut text = whole.trim_start();
        while text.starts_with("--") {
            text = text.split_once('\n').map_or("", |line| line.1).trim_start();
        }
        let length = match text.chars().next() {
            None => return ("", self.last.after()),
            Some('"') => text[1..].find('"').map_or(1, |inside| inside + 2),
            Some(first) if is_word_part(first) => {
                text.find(|c| !is_word_part(c)).unwrap_or(text.len())
            }
            Some(symbol) => symbol.len_utf8(),
        };
        let mut rest = self.rest;
        rest.take(whole.len() - text.len());
        (&text[..length], rest.prefix(length))
    }

    fn eat_if(&mut self, is_wanted: impl FnOnce(&str) -> bool) -> bool {
        let (text, span) = self.peek();
        let is_eaten = !text.is_empty() && is_wanted(text);
        if is_eaten {
            (self.rest.start, self.last) = (span.end, span);
        }
        is_eaten
    }

    fn eat(&mut self, wanted: &str) -> bool {
        self.eat_if(|text| text == wanted)
    }

    /// The token after the next.
    fn second(mut self) -> &'s str {
        self.eat_if(|_| true);
        self.peek().0
    }

    fn expect(&mut self, wanted: &str) -> Result<(), Diagnostic> {
        match self.eat(wanted) {
            true => Ok(()),
            false => Err(self.unexpected(&format!("`{wanted}`"))),
        }
    }

    fn unexpected(&self, expected: &str) -> Diagnostic {
        if let Err(extension) = self.refuse_extension(ANYWHERE) {
            return extension;
        }
        let (found, span) = match self.peek() {
            ("", span) => ("the end of the file".to_owned(), span),
            (text, span) => (super::errors::quote(text), span),
        };
        Diagnostic::error(format!("expected {expected}, found {found}"))
            .at(span, format!("expected {expected}"))
    }

    fn refuse_extension(&self, extensions: &[Extension]) -> Result<(), Diagnostic> {
        let (text, span) = self.peek();
        let found = extensions.iter().find(|extension| extension.0 == text);
        found.map_or(Ok(()), |&(_, owner, what)| {
            Err(unsupported(span, owner, what))
        })
    }

    fn name(&mut self, expected: &str) -> Result<Name, Diagnostic> {
        let (text, span) = self.peek();
        if !self.eat_if(is_name) {
            return Err(self.unexpected(expected));
        }
        let text = text.to_owned();
        Ok(Name { text, span })
    }

    fn definition(&mut self) -> Result<Item, Diagnostic> {
        if self.second() != "=" {
            self.refuse_extension(&[
                ("use", "Oils", "`use`"),
                ("extern", "Oils", "`extern`"),
                ("generate", "Oils", "`generate`"),
                ("import", "SML/NJ", "`import`"),
            ])?;
        }
        let sort = self.name("a type's name or `}`")?;
        self.refuse_extension(&[("<", "Oils", "a subtype with `<`")])?;
        self.expect("=")?;
        let mut operators = Vec::new();
        if self.peek().0 == "(" {
            operators.push(self.operator(sort.clone())?);
        } else {
            while operators.is_empty() || self.eat("|") {
                let name = self.name("a constructor's name")?;
                let is_alias = operators.is_empty()
                    && name.text.starts_with(char::is_lowercase)
                    && !matches!(self.peek().0, "(" | "|");
                if is_alias {
                    return Err(unsupported(name.span, "SML/NJ", "another name for a type"));
                }
                operators.push(self.operator(name)?);
            }
        }
        // They belong to an occurrence, and would end sharing if they were slots.
        if self.second() == "(" && self.eat("attributes") {
            self.fields()?;
        }
        Ok(Item::Sort(sort, operators, Vec::new()))
    }

    fn operator(&mut self, name: Name) -> Result<Operator, Diagnostic> {
        let (slots, span) = match self.peek().0 {
            "(" => (self.fields()?, name.span.to(self.last)),
            _ => (Vec::new(), name.span),
        };
        let arity = Arity::Fixed(slots);
        Ok(Operator { name, span, arity })
    }

    fn fields(&mut self) -> Result<Vec<Slot>, Diagnostic> {
        self.expect("(")?;
        let mut slots = Vec::new();
        while !self.eat(")") {
            slots.push(self.field(slots.len() + 1)?);
            if self.peek().0 != ")" && !self.eat(",") {
                return Err(self.unexpected("`,` or `)`"));
            }
        }
        Ok(slots)
    }

    fn field(&mut self, position: usize) -> Result<Slot, Diagnostic> {
        let mut ty = Type::named(self.name("a field's type")?);
        ty.fallback = match &*ty.name.text {
            "identifier" | "string" => Some(Builtin::String),
            "int" => Some(Builtin::Int),
            "bool" => Some(Builtin::Boolean),
            "float" => Some(Builtin::Double),
            _ => None,
        };
        loop {
            self.refuse_extension(&[
                ("[", "Oils", "a type with parameters, such as `List[T]`,"),
                (".", "SML/NJ", "a type of another module"),
                ("!", "SML/NJ", "a shared field with `!`"),
            ])?;
            ty = match () {
                () if self.eat("?") => ty.wrapped(Wrapper::Option),
                () if self.eat("*") => ty.wrapped(Wrapper::Sequence),
                () => break,
            };
        }
        let name = match self.peek().0 {
            "," | ")" => Name {
                text: format!("{}{position}", ty.name.text),
                span: ty.name.span,
            },
            _ => self.name("a field's name, `,` or `)`")?,
        };
        Ok(Slot {
            mark: None,
            name,
            ty,
        })
    }
}

fn is_word_part(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn is_name(text: &str) -> bool {
    text.is_ascii() && text.starts_with(char::is_alphabetic)
}

fn unsupported(span: Span, owner: &str, what: &str) -> Diagnostic {
    Diagnostic::error(format!("{what} is an extension of ASDL by {owner}"))
        .at(span, "not supported")
        .note("sums, products, `?`, `*`, `attributes` and `version` are read")
}
