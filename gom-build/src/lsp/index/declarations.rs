//! The words of a module's header, its sorts, and the heads of its hooks.

use std::collections::HashMap;

use super::rust::Hook;
use super::terms::{Binding, Terms};
use super::{Expected, Index, Symbol, Variable};
use crate::model::{Arity, Constructor, OperatorId, Type, Wrapper};
use crate::source::Span;
use crate::syntax::outline::{self, Lexeme, Token};
use crate::syntax::{Builder, HookKind};

impl Index<'_> {
    pub(super) fn file(&mut self) {
        let (analysis, module) = (self.signature.analysis, self.signature.module);
        let program = &analysis.program;
        let file = analysis.sources.whole(program[module].span.file);
        let operators = program
            .operators_of(module)
            .filter(|&id| program[id].span.file == file.file);
        let operators = operators.map(|id| (program[id].span.start, id)).collect();
        for statement in outline::declarations(&analysis.sources, file) {
            self.variables.clear();
            match (statement[0].0, outline::hook_kind_at(&statement)) {
                (_, Some(kind_at)) => self.hook(&statement, kind_at),
                (Token::Module | Token::Imports, _) => self.modules(&statement),
                _ => self.declaration(&statement, &operators),
            }
            for &Lexeme(token, span) in &statement {
                match token {
                    Token::Block if statement[0].0 == Token::Factory => {
                        self.rust(span.inside(), None)
                    }
                    Token::Other => self.unread.push(span),
                    _ => {}
                }
            }
        }
    }

    fn modules(&mut self, statement: &[Lexeme]) {
        let program = &self.signature.analysis.program;
        for (at, &Lexeme(_, span)) in statement.iter().enumerate().skip(1) {
            if statement[0].0 == Token::Imports {
                self.expect(span, |_| Expected::Import);
            } else if at > 1 && statement[at - 1].0 != Token::Dot {
                self.expect(span, |_| Expected::Declaration);
            }
            let module = program
                .module_ids()
                .find(|&id| program[id].name == self.text(span));
            if let Some(module) = module.filter(|_| token(statement, at + 1) != Some(Token::Dot)) {
                self.mention(span, Symbol::Module(module));
            }
        }
    }

    /// `operators` has those that the checker accepted, by where they start.
    fn declaration(&mut self, statement: &[Lexeme], operators: &HashMap<u32, OperatorId>) {
        let (mut operator, mut is_bracketed) = (None, false);
        let has_operators = statement
            .iter()
            .position(|lexeme| lexeme.0 == Token::Equals);
        for (at, &Lexeme(this, span)) in statement.iter().enumerate() {
            let (before, next) = (
                token(statement, at.wrapping_sub(1)),
                token(statement, at + 1),
            );
            match this {
                Token::Open | Token::Close => is_bracketed = this == Token::Open,
                Token::Bar => is_bracketed = false,
                _ if this != Token::Name => {}
                _ if operators.contains_key(&span.start) => {
                    operator = operators.get(&span.start).copied();
                    self.mention_operator(span, operators[&span.start]);
                }
                _ if matches!(before, Some(Token::Equals | Token::Bar)) => operator = None,
                _ if next == Some(Token::Colon) => {
                    operator.and_then(|id| self.mention_slot(span, id));
                }
                _ if is_bracketed || before == Some(Token::Arrow) => {
                    self.expect(span, |_| Expected::Type);
                    self.mention_type(span);
                }
                _ => {
                    if has_operators.is_none_or(|equals| at > equals) {
                        self.expect(span, |_| Expected::Declaration);
                    }
                    self.mention_type(span);
                }
            }
        }
    }

    pub(super) fn mention_slot(&mut self, span: Span, operator: OperatorId) -> Option<Type> {
        let Arity::Fixed(slots) = &self.signature.analysis.program[operator].arity else {
            return None;
        };
        let position = slots.iter().position(|slot| slot.name == self.text(span))?;
        self.mention(span, Symbol::Slot(operator, position));
        Some(slots[position].ty)
    }

    fn hook(&mut self, statement: &[Lexeme], kind_at: usize) {
        let program = &self.signature.analysis.program;
        self.expect(statement[kind_at].1, |_| Expected::HookKind);
        let kind = HookKind::named(self.text(statement[kind_at].1));
        let operator = self.target(&statement[..kind_at - 1]);
        let sort = operator.map(|id| Type::Sort(program[id].sort));
        let constructor = match kind {
            Some(HookKind::Make(_, Builder::Fixed)) => operator.map(Constructor::Fixed),
            Some(HookKind::Make(_, Builder::Insert)) => operator.map(Constructor::Cons),
            Some(HookKind::Make(_, Builder::Empty)) => operator.map(Constructor::Empty),
            _ => None,
        };
        let types = match (constructor, operator.map(|id| &program[id].arity)) {
            (Some(built), _) => program.argument_types(built),
            (None, Some(&Arity::Variadic(element))) => {
                let id = program.type_ids().find(|&id| program[id] == element);
                Vec::from_iter(id.map(|id| Type::Wrapped(Wrapper::Sequence, id)))
            }
            _ => Vec::new(),
        };
        let mut types = types.into_iter();
        for &Lexeme(token, span) in &statement[kind_at + 1..] {
            match (token, kind) {
                (
                    Token::Name | Token::UnderscoredName,
                    Some(HookKind::Make(..) | HookKind::MakeAll),
                ) => self.declare(Variable {
                    span,
                    ty: types.next().map(|ty| self.signature.opened(ty)),
                    is_rust: true,
                }),
                (Token::RustType, _) => self.rust(span, None),
                (Token::Block, Some(kind)) if kind.holds_gom() => {
                    self.gom(kind, span.inside(), sort)
                }
                (Token::Block, _) => {
                    self.rust(span.inside(), sort.map(|sort| Hook { sort, constructor }))
                }
                _ => {}
            }
        }
    }

    /// What stands before a hook's colon: an operator, or else a sort or the module.
    fn target(&mut self, words: &[Lexeme]) -> Option<OperatorId> {
        let (scope, span) = (words.first()?.0, words.last()?.1);
        self.expect(span, |_| Expected::Declaration);
        let sort = match *words {
            [.., Lexeme(_, sort), Lexeme(Token::Dot, _), _] if scope != Token::Module => {
                self.mention_type(sort)
            }
            _ => None,
        };
        let (name, module) = (self.text(span), self.signature.module);
        let program = &self.signature.analysis.program;
        let operator = self.signature.operator(name, sort).filter(|&id| {
            program[program[id].sort].module == module
                && !matches!(scope, Token::Module | Token::Sort)
        });
        let is_own_sort =
            matches!(self.signature.ty(name), Some(Type::Sort(id)) if program[id].module == module);
        match operator {
            Some(operator) => self.mention_operator(span, operator),
            None if is_own_sort && scope != Token::Module => _ = self.mention_type(span),
            None if name == program[module].name => self.mention(span, Symbol::Module(module)),
            None => {}
        }
        operator
    }

    fn gom(&mut self, kind: HookKind, body: Span, sort: Option<Type>) {
        for statement in outline::body(&self.signature.analysis.sources, kind, body) {
            self.variables.clear();
            match kind {
                HookKind::Laws => self.laws(&statement, sort),
                _ => self.rule(&statement, kind),
            }
        }
    }

    fn laws(&mut self, laws: &[Lexeme], sort: Option<Type>) {
        let (mut depth, mut start) = (0_usize, 0);
        for (at, &Lexeme(token, span)) in laws.iter().enumerate() {
            match token {
                Token::Name if depth == 0 => self.expect(span, |_| Expected::Law),
                Token::Open if depth == 0 => (depth, start) = (1, at + 1),
                Token::Open => depth += 1,
                Token::Close => depth = depth.saturating_sub(1),
                _ => {}
            }
            if start > 0 && (depth == 0 || at + 1 == laws.len()) {
                Terms::new(self, Binding::Operators).read(&laws[start..=at], &[sort]);
                start = 0;
            }
        }
    }

    /// In the order in which the parts bind their variables.
    fn rule(&mut self, rule: &[Lexeme], kind: HookKind) {
        let find = |token| rule.iter().position(|lexeme| lexeme.0 == token);
        let (sides, condition) = rule.split_at(find(Token::If).unwrap_or(rule.len()));
        let (left, right) =
            sides.split_at(find(Token::Arrow).unwrap_or(rule.len()).min(sides.len()));
        let sort = Terms::new(self, Binding::InRule).read(left, &[]);
        Terms::new(self, Binding::InRule).read(condition, &[]);
        Terms::new(self, Binding::InRule).read(right, &[sort]);
        if kind == HookKind::Rules {
            self.expect(rule[0].1, |_| Expected::OwnOperator);
            // A word that is alone on its line does not start a rule yet.
            if let [
                _,
                _,
                ..,
                Lexeme(Token::Close | Token::Name | Token::Literal, _),
                Lexeme(Token::Name, word),
            ] = *rule
            {
                self.expect(word, |_| Expected::OwnOperator);
            }
        }
    }
}

fn token(statement: &[Lexeme], at: usize) -> Option<Token> {
    statement.get(at).map(|lexeme| lexeme.0)
}
