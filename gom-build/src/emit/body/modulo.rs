//! What works on whole lists: the searches of rules modulo a theory, and lists built at once.

use super::printer::{PARTS, PIECES, Printer};
use crate::emit::syntax::commas;
use crate::lower::modulo::tree::{Action, Among, Fact, Gathered, Holder, Index, ListExpr, Taken};
use crate::lower::value::{Expr, ValueId};
use crate::model::{Constructor, OperatorId};

impl Printer<'_> {
    pub fn action(&mut self, action: &Action<'_>) {
        match action {
            Action::Open(holder, kind) => {
                let open = match kind {
                    Holder::Bag { searches } => format!("bag::<{searches}>({PIECES})"),
                    Holder::Word { searches, reach } => {
                        format!("word::<{searches}>({PIECES}, {reach})")
                    }
                };
                let (op, holder) = (
                    self.scope.op(self.current().0.constructor),
                    self.bind(holder),
                );
                self.line(&format!("let mut {holder} = {op}.{open};"));
                self.adopt();
            }
            Action::Members(position, holder) => {
                let (position, holder) = (self.text(*position), self.bind(holder));
                self.line(&format!("let {holder} = {position}.members();"));
                self.adopt();
            }
            Action::Hook(number, holder) => {
                let elements = holder.map_or(PIECES.to_owned(), |id| {
                    format!("&{}.elements()", self.text(id))
                });
                let hook = &self.current().1.hooks[*number];
                self.give_hook(*number, &format!("Self::{hook}({elements})"));
            }
            Action::Saturate(block) => self.nested(|printer| {
                printer.open("'rules: loop");
                printer.nested(|printer| printer.statements(block));
                printer.line("break;");
            }),
            Action::Choose {
                holder,
                among,
                pick,
                element,
            } => {
                let choices = self.choices(*holder, among);
                let (pick, element) = (self.bind(pick), self.bind(element));
                self.open(&format!("for ({pick}, {element}) in {choices}"));
            }
            Action::Runs(holder, search, run) => {
                let holder = self.text(*holder);
                self.open(&format!("while {holder}.advance({search}, {})", run.len()));
                let run = commas(run.iter().map(|element| self.bind(element)));
                self.line(&format!("let [{run}] = {holder}.run();"));
                self.adopt();
            }
            Action::BothWays {
                pair,
                starts_ascending,
                bindings,
            } => {
                let ways = if *starts_ascending {
                    "ascending"
                } else {
                    "both"
                };
                let ways = format!(
                    "rt::{ways}_ways::<{}>({})",
                    self.stored(pair[0]),
                    self.borrowed(pair)
                );
                let bound = commas(bindings.iter().map(|binding| self.bind(binding)));
                self.open(&format!("for ({bound}) in {ways}"));
            }
            Action::Rewrite(holder, taken, value) => self.rewrite(*holder, taken, *value),
            Action::Push(list, piece) => {
                let (op, piece) = (
                    self.scope.op(Constructor::Cons(*list)),
                    self.operand(*piece).own(),
                );
                self.line(&format!("{PARTS}.push({op}, {piece});"));
            }
            Action::AddKey(values) => self.line(&format!("_keys.add({});", self.key(values))),
        }
    }

    fn text(&self, id: ValueId) -> String {
        self.operand(id).text
    }

    fn key(&self, values: &[ValueId]) -> String {
        let and = |&id: &ValueId| format!(".and::<{}>({})", self.stored(id), self.borrowed(&[id]));
        format!("rt::key(){}", String::from_iter(values.iter().map(and)))
    }

    /// An iterator over picks and elements, after the statements that it needs.
    fn choices(&mut self, holder: ValueId, among: &Among<'_>) -> String {
        let holder = self.text(holder);
        match among {
            Among::Untried {
                search,
                is_first: true,
            } => format!("{holder}.untried({search})"),
            Among::Untried { search, .. } => format!("{holder}.untried_later({search})"),
            Among::Others(picks, None) => format!("{holder}.others([{}])", self.borrowed(picks)),
            Among::Others(picks, Some(index)) => {
                let (picks, key, name) = (
                    self.borrowed(picks),
                    self.key(&index.wanted),
                    self.fresh("found"),
                );
                let Index {
                    number,
                    keys,
                    element,
                    ..
                } = index;
                let element = self.bind(element);
                self.open(&format!(
                    "let {name} = {holder}.join([{picks}], {number}, || {key}, |{element}, _keys|"
                ));
                self.nested(|printer| printer.statements(keys));
                self.close_with("});");
                name
            }
        }
    }

    fn rewrite(&mut self, holder: ValueId, taken: &Taken, value: ValueId) {
        let holder = self.text(holder);
        let taken = match taken {
            Taken::Picks(picks) => format!("[{}]", self.borrowed(picks)),
            Taken::Run(len) => len.to_string(),
        };
        let new = self.operand(value).own();
        match self.values[value].expr {
            Expr::List(ListExpr::Pieces(_)) => {
                self.line(&format!("{holder}.splice({taken}, {new});"))
            }
            _ => self.give_if_some(&format!("{holder}.replace({taken}, {new})")),
        }
        self.line("continue 'rules;");
    }

    pub fn fact(&self, holder: ValueId, fact: &Fact) -> String {
        let holder = self.text(holder);
        match fact {
            Fact::HasExactly(count) => format!("{holder}.has_exactly({count})"),
            Fact::IsNew(picks) => format!("{holder}.is_new([{}])", self.borrowed(picks)),
            Fact::IsChanged => format!("{holder}.is_changed()"),
        }
    }

    /// As an owned value.
    pub fn list_expression(&self, expr: &ListExpr<'_>) -> String {
        let cons = |id| self.scope.op(Constructor::Cons(id));
        match expr {
            ListExpr::Gather(list, pieces) => self.gathered(*list, pieces),
            ListExpr::Pieces(pieces) => {
                format!(
                    "[{}]",
                    commas(pieces.iter().map(|&id| self.operand(id).own()))
                )
            }
            ListExpr::Raw(list, elements) => {
                let elements = elements.map_or(PIECES.to_owned(), |id| self.borrowed(&[id]));
                format!("(Self {{ raw: {}.raw_list({elements}) }})", cons(*list))
            }
            ListExpr::Current(holder) => format!("Self {{ raw: {}.raw() }}", self.text(*holder)),
            ListExpr::Without(holder, picks) => {
                format!("{}.without([{}])", self.text(*holder), self.borrowed(picks))
            }
            ListExpr::Settled(position, part) => {
                format!(
                    "{}.settle({})",
                    self.text(*position),
                    self.borrowed(&[*part])
                )
            }
            ListExpr::InParts(_, arguments) => {
                let (function, callees) = self.current();
                let arguments = match function.constructor {
                    Constructor::Cons(_) => format!("&[{}]", self.borrowed(arguments)),
                    _ => self.borrowed(arguments),
                };
                format!("Self::{}({arguments}, {PARTS})", callees.in_parts)
            }
        }
    }

    fn gathered(&self, list: OperatorId, pieces: &[Gathered<'_>]) -> String {
        let (scope, cons) = (self.scope, Constructor::Cons(list));
        let algebra = &scope.program[list].algebra;
        if algebra.theory.is_none() {
            let calls = pieces.iter().map(|piece| match *piece {
                Gathered::Element(id) => format!(".push({})", self.borrowed(&[id])),
                Gathered::Splice(id) => format!(".splice({})", self.borrowed(&[id])),
                Gathered::Elements(id) => format!(".extend({})", self.exposed(id)),
                Gathered::ByType(code) => format!(".append(&{})", self.enclosed(code)),
            });
            return format!(
                "{}.draft(){}.finish()",
                scope.op(cons),
                String::from_iter(calls)
            );
        }
        let pieces: Vec<_> = pieces.iter().filter_map(|piece| piece.value()).collect();
        let pieces = self.borrowed(&pieces);
        if algebra.is_whole() && scope.is_own(cons) {
            let (sort, steps) = (
                scope.sort(scope.sort_of(cons)),
                &scope.names.constructor(cons).steps,
            );
            format!("{sort}::{steps}(&[{pieces}])")
        } else {
            format!("{}.gather(&[{pieces}])", scope.op(cons))
        }
    }
}
