//! Finds the keywords among the names, and where each declaration or rule starts.
//!
//! A word is a keyword only where a name could not stand, so a slot may be called `sort` and an
//! operator `if`.

use super::lexer::{Lexeme, Token};
use super::{MAX_NESTING, too_deep};
use crate::diagnostic::Diagnostic;
use crate::source::Sources;

struct Tokens {
    lexemes: Vec<Lexeme>,
    /// For each opening bracket, the position of the one that closes it.
    closers: Vec<Option<usize>>,
}

impl Tokens {
    fn new(lexemes: Vec<Lexeme>) -> Self {
        let mut closers = vec![None; lexemes.len()];
        let mut open = Vec::new();
        for (at, lexeme) in lexemes.iter().enumerate() {
            match lexeme.0 {
                Token::Open | Token::OpenSquare => open.push(at),
                Token::Close | Token::CloseSquare => {
                    if let Some(opener) = open.pop() {
                        closers[opener] = Some(at);
                    }
                }
                Token::Arrow | Token::Block => open.clear(),
                _ => {}
            }
        }
        Self { lexemes, closers }
    }

    fn get(&self, at: usize) -> Option<Token> {
        self.lexemes.get(at).map(|lexeme| lexeme.0)
    }

    fn before(&self, at: usize) -> Option<Token> {
        self.get(at.checked_sub(1)?)
    }

    /// The position after the brackets that open at `at`, or `at` if none do.
    fn skip_group(&self, at: usize) -> usize {
        let closer = self.closers.get(at).copied().flatten();
        closer.map_or(at, |closer| closer + 1)
    }

    /// Whether `name ->` or `name(...) ->` is here.
    fn heads_arrow(&self, at: usize) -> bool {
        self.get(self.skip_group(at + 1)) == Some(Token::Arrow)
    }

    /// Whether `Sort.op:` is here.
    fn heads_qualified_hook(&self, at: usize) -> bool {
        [1, 2, 3].map(|ahead| self.get(at + ahead))
            == [Token::Dot, Token::Name, Token::Colon].map(Some)
    }

    /// What stands before the names and dots that end at `at`.
    fn before_names(&self, at: usize) -> Option<Token> {
        let mut earlier = self.lexemes[..at].iter().rev().map(|lexeme| lexeme.0);
        earlier.find(|token| !matches!(token, Token::Name | Token::Dot))
    }

    /// The tokens, with a break wherever `starts` holds, given whether a bracket is open there.
    fn with_breaks(&self, starts: impl Fn(usize, bool) -> bool) -> Vec<Lexeme> {
        let mut all = Vec::with_capacity(self.lexemes.len());
        let mut depth = 0_usize;
        for (at, &lexeme) in self.lexemes.iter().enumerate() {
            if starts(at, depth > 0) {
                all.push(Lexeme(Token::Break, lexeme.1));
                depth = 0;
            }
            match lexeme.0 {
                Token::Open | Token::OpenSquare => depth += 1,
                Token::Close | Token::CloseSquare => depth = depth.saturating_sub(1),
                _ => {}
            }
            all.push(lexeme);
        }
        all
    }
}

pub fn module(sources: &Sources, lexemes: Vec<Lexeme>) -> Vec<Lexeme> {
    let mut tokens = Tokens::new(lexemes);
    for at in 0..tokens.lexemes.len() {
        let word = sources.text(tokens.lexemes[at].1);
        let keyword = module_keyword(&tokens, at, word);
        if let Some(keyword) = keyword.or_else(|| binder_keyword(&tokens, at, word)) {
            tokens.lexemes[at].0 = keyword;
        }
    }
    tokens.with_breaks(|at, bracketed| at > 0 && starts_item(&tokens, at, bracketed))
}

fn module_keyword(tokens: &Tokens, at: usize, word: &str) -> Option<Token> {
    use Token::*;
    let next = tokens.get(at + 1);
    let keyword = match word {
        "module" if at == 0 => return Some(Module),
        "syntax" if tokens.before(at) == Some(Abstract) => return Some(Syntax),
        "factory" if next == Some(Block) => return Some(Factory),
        "include" if next == Some(Literal) => return Some(Include),
        "module" => Module,
        "imports" => Imports,
        "public" => Public,
        "sorts" => Sorts,
        "abstract" => Abstract,
        "sort" if tokens.get(at + 2) == Some(Colon) => Sort,
        "operator" if tokens.get(at + 2) == Some(Colon) || tokens.heads_qualified_hook(at + 1) => {
            Operator
        }
        _ => return None,
    };
    (!is_name_due(tokens, at) && matches!(next, Some(Name) | None)).then_some(keyword)
}

fn binder_keyword(tokens: &Tokens, at: usize, word: &str) -> Option<Token> {
    use Token::*;
    let (before, is_name_next) = (tokens.before(at)?, tokens.get(at + 1) == Some(Name));
    let is_listed = || matches!(tokens.before_names(at), Some(Imports | Sorts | Binds));
    let is_slot =
        is_name_next && matches!(before, Open | Comma) && tokens.get(at + 2) == Some(Colon);
    match word {
        "<" if matches!(before, Colon | Open) => Some(OpenAngle),
        ">" => Some(CloseAngle),
        "atom" if is_name_next && !is_name_due(tokens, at) && !is_listed() => Some(Atom),
        "binds" if before == Name && is_name_next && !is_listed() => Some(Binds),
        _ => crate::model::Mark::named(word)
            .filter(|_| is_slot)
            .map(Mark),
    }
}

fn is_name_due(tokens: &Tokens, at: usize) -> bool {
    use Token::*;
    matches!(
        tokens.before(at),
        Some(
            Module
                | Sort
                | Operator
                | Dot
                | Colon
                | Equals
                | Bar
                | Arrow
                | Open
                | Comma
                | Atom
                | Binds
        )
    )
}

fn starts_item(tokens: &Tokens, at: usize, bracketed: bool) -> bool {
    use Token::*;
    let before = tokens.before(at);
    if before == Some(RustType) && bracketed {
        return false;
    }
    if matches!(before, Some(Block | End | Syntax | RustType)) {
        return true;
    }
    match tokens.lexemes[at].0 {
        Module | Imports | Public | Sorts | Abstract | Sort | Operator | Factory => true,
        Extern | Include | Atom => true,
        Name if matches!(
            before,
            Some(Module | Sort | Operator | Dot | Extern | Opaque | Atom)
        ) =>
        {
            false
        }
        Name if before == Some(Literal) && tokens.before(at - 1) == Some(Include) => true,
        Name if !bracketed && tokens.heads_qualified_hook(at) => true,
        Name => match tokens.get(at + 1) {
            Some(Binds) => true,
            Some(Equals) if tokens.before_names(at) == Some(Binds) => false,
            Some(Equals) => !(bracketed && matches!(before, Some(Open | Comma))),
            Some(Colon) => tokens.get(tokens.skip_group(at + 3)) == Some(Block) || !bracketed,
            _ => {
                let after_production = at > 1 && tokens.get(at - 2) == Some(Arrow);
                after_production || matches!(before, Some(Name | Close)) && tokens.heads_arrow(at)
            }
        },
        _ => false,
    }
}

pub fn rules(sources: &Sources, lexemes: Vec<Lexeme>) -> Vec<Lexeme> {
    let mut tokens = Tokens::new(lexemes);
    for at in 0..tokens.lexemes.len() {
        if sources.text(tokens.lexemes[at].1) == "if" && starts_condition(&tokens, at) {
            tokens.lexemes[at].0 = Token::If;
        }
    }
    tokens.with_breaks(|at, bracketed| at == 0 || starts_rule(&tokens, at, bracketed))
}

/// Equations are parsed as rules, with `=` for the arrow.
pub fn equations(sources: &Sources, mut lexemes: Vec<Lexeme>) -> Vec<Lexeme> {
    for Lexeme(token, _) in &mut lexemes {
        *token = match *token {
            Token::Equals => Token::Arrow,
            Token::Arrow => Token::Other,
            other => other,
        };
    }
    rules(sources, lexemes)
}

fn follows_term(tokens: &Tokens, at: usize) -> bool {
    use Token::*;
    matches!(
        tokens.before(at),
        Some(Name | UnderscoredName | Literal | Star | Underscore | Close | CloseSquare | Block)
    )
}

fn starts_condition(tokens: &Tokens, at: usize) -> bool {
    follows_term(tokens, at) && !tokens.heads_arrow(at)
}

fn starts_rule(tokens: &Tokens, at: usize, bracketed: bool) -> bool {
    use Token::*;
    // Whatever stands before it, `name(...) ->` is a rule.
    let is_evident = tokens.get(at + 1) == Some(Open) && tokens.heads_arrow(at);
    if tokens.lexemes[at].0 == Name && is_evident {
        return !matches!(tokens.before(at), Some(At | Bang | Dot));
    }
    follows_term(tokens, at)
        && match tokens.lexemes[at].0 {
            Name => {
                !bracketed
                    && matches!(
                        tokens.get(at + 1),
                        Some(Open | OpenSquare | At | Question | Arrow | Dot)
                    )
            }
            Bang | Underscore | UnderscoredName => !bracketed,
            // `(f|g)(x) ->`
            Open => {
                let arguments = tokens.skip_group(at);
                !bracketed
                    && matches!(tokens.get(at + 2), Some(Bar | Dot))
                    && matches!(tokens.get(arguments), Some(Open | OpenSquare | Question))
            }
            _ => false,
        }
}

/// Refuses terms so deep that the passes which recurse over them could overflow the stack.
pub fn check_nesting(lexemes: &[Lexeme]) -> Result<(), Diagnostic> {
    let mut open = Vec::new();
    let mut depth = 0;
    for &Lexeme(token, span) in lexemes {
        match token {
            Token::Name | Token::UnderscoredName | Token::Dot | Token::Question => {}
            Token::Bang | Token::At => depth += 1,
            Token::Open | Token::OpenSquare => {
                depth += 1;
                open.push(depth);
            }
            Token::Close | Token::CloseSquare => depth = open.pop().map_or(0, |inside| inside - 1),
            Token::Break => (open, depth) = (Vec::new(), 0),
            _ => depth = open.last().copied().unwrap_or(0),
        }
        if depth > MAX_NESTING {
            return Err(too_deep(span));
        }
    }
    Ok(())
}
