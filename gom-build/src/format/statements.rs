//! The style: where the lines of each kind of statement break.

use std::ops::Range;

use super::Edit;
use super::printer::{Gap, INDENT, Printer, WIDTH};
use super::words::{self, Item, Word};
use crate::source::{Sources, Span};
use crate::syntax::HookKind;
use crate::syntax::outline::Token;

/// A wider sort gets a line for each operator.
const WIDEST_FLAT_SORT: usize = 60;
/// A wider left side does not push the arrows of its neighbours out.
const WIDEST_ALIGNED_SIDE: usize = 40;

type Run = Range<usize>;

pub fn file(sources: &Sources, file: Span) -> Vec<Edit> {
    let words = words::of_file(sources, file);
    let mut style = Style {
        words: &words.all,
        out: Printer::new(sources, &words.all),
    };
    let is_production = |item: &Item| style.find(&item.head, Token::Arrow).is_some();
    let groups = (words.items).chunk_by(|a, b| is_production(a) && is_production(b));
    for group in groups.collect::<Vec<_>>() {
        match group {
            [item] if style.find(&item.head, Token::Arrow).is_none() => style.item(item),
            _ => {
                let productions: Vec<_> = group.iter().map(|item| item.head.clone()).collect();
                style.rules(&productions, Gap::Paragraph(0), 0);
            }
        }
    }
    style.out.finish()
}

struct Style<'a> {
    words: &'a [Word<'a>],
    out: Printer<'a>,
}

impl Style<'_> {
    /// The first such token after the start, outside any bracket.
    fn find(&self, run: &Run, token: Token) -> Option<usize> {
        let parts = self.out.split(run, |at| self.words[at].token == token);
        parts.get(1).map(|part| part.start)
    }

    fn fits(&self, column: usize, run: &Run) -> bool {
        column + self.out.width(run) <= WIDTH && !self.out.has_comments(run)
    }

    fn item(&mut self, Item { head, body }: &Item) {
        let first = self.words[head.start].token;
        match (body, self.find(head, Token::Equals)) {
            (Some((kind, statements)), _) => self.hook(head, *kind, statements),
            _ if matches!(first, Token::Imports | Token::Sorts) => self.names(head),
            (_, Some(equals)) => self.sort(head, equals),
            _ => self.header(head),
        }
    }

    fn header(&mut self, head: &Run) {
        self.out.word(head.start, Gap::Paragraph(0), 0);
        self.out.flat(head.start + 1..head.end);
    }

    fn names(&mut self, all: &Run) {
        self.out.word(all.start, Gap::Paragraph(0), 0);
        let names = self.out.split(all, |at| self.words[at].is_spaced);
        for name in names.into_iter().skip(1) {
            let fits = self.out.column + self.out.width(&name) < WIDTH;
            let is_placed = !self.words[name.start].comments.is_empty();
            let gap = if fits || is_placed {
                Gap::Blanks(1)
            } else {
                Gap::Line(INDENT)
            };
            self.out.run(name, gap, 0);
        }
    }

    fn sort(&mut self, all: &Run, equals: usize) {
        if self.out.width(all) <= WIDEST_FLAT_SORT && !self.out.has_comments(all) {
            return self.header(all);
        }
        let head = all.start..equals + 1;
        self.header(&head);
        let bar = self.out.width(&head) - 1;
        let operators = head.end..all.end;
        for operator in (self.out).split(&operators, |at| self.words[at].token == Token::Bar) {
            let has_bar = self.words[operator.start].token == Token::Bar;
            if has_bar {
                self.out.word(operator.start, Gap::Paragraph(bar), bar);
            }
            let name = operator.start + usize::from(has_bar);
            self.out.word(name, Gap::Blanks(1), bar);
            if name + 1 < operator.end {
                let gap = Gap::Blanks(self.words[name + 1].is_spaced.into());
                self.out.run(name + 1..operator.end, gap, bar + INDENT);
            }
        }
    }

    fn hook(&mut self, head: &Run, kind: HookKind, statements: &[Run]) {
        self.header(head);
        let closer = statements.last().map_or(head.end, |last| last.end);
        let block = head.end - 1..closer + 1;
        match statements {
            [] if !self.out.has_comments(&block) => self.out.word(closer, Gap::Blanks(0), 0),
            [_] if kind == HookKind::Laws && self.fits(self.out.column - 1, &block) => {
                self.out.flat(head.end..block.end);
            }
            [laws] if kind == HookKind::Laws => self.out.list(laws.clone(), 0),
            rules => {
                self.rules(rules, Gap::Line(INDENT), INDENT);
                self.out.closer(closer, 0);
            }
        }
    }

    /// Rules, equations or productions. Those with no empty line between them align their arrows.
    fn rules(&mut self, rules: &[Run], first: Gap, indent: usize) {
        let words = self.words;
        let follows_closely = |_: &Run, next: &Run| {
            let word = &words[next.start];
            word.newlines < 2 && word.comments.iter().all(|comment| comment.newlines < 2)
        };
        let mut first = Some(first);
        for paragraph in rules.chunk_by(follows_closely) {
            let sides = paragraph.iter().filter(|rule| self.fits(indent, rule));
            let sides = sides.map(|rule| self.out.width(&self.parts(rule)[0]));
            let column = sides.filter(|&width| width <= WIDEST_ALIGNED_SIDE).max();
            for rule in paragraph {
                let gap = first.take().unwrap_or(Gap::Paragraph(indent));
                self.rule(rule, gap, indent, column.unwrap_or(0));
            }
        }
    }

    /// The left side, the right side from its arrow on, and any condition from its `if` on.
    fn parts(&self, rule: &Run) -> Vec<Run> {
        (self.out).split(rule, |at| {
            matches!(self.words[at].token, Token::Arrow | Token::If)
        })
    }

    fn rule(&mut self, rule: &Run, gap: Gap, indent: usize, arrow_column: usize) {
        let (parts, further) = (self.parts(rule), indent + INDENT);
        self.out.run(parts[0].clone(), gap, indent);
        let Some(right) = parts.get(1) else { return };
        let padding = arrow_column.saturating_sub(self.out.width(&parts[0]));
        let rest = right.start..rule.end;
        if self.fits(self.out.column + 1 + padding, &rest) {
            self.out.word(rest.start, Gap::Blanks(1 + padding), indent);
            return self.out.flat(rest.start + 1..rest.end);
        }
        if self.fits(self.out.column + 1, right) || !self.fits(further, right) {
            self.out.run(right.clone(), Gap::Blanks(1), indent);
        } else {
            self.out.word(right.start, Gap::Line(further), further);
            self.out.flat(right.start + 1..right.end);
        }
        let Some(condition) = parts.get(2) else {
            return;
        };
        let is_whole = self.fits(further, condition);
        let starts_test = |at: usize| matches!(self.words[at].token, Token::And | Token::Or);
        for test in (self.out).split(condition, |at| !is_whole && starts_test(at)) {
            self.out.run(test, Gap::Line(further), further);
        }
    }
}
