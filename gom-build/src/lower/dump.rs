//! Trees as text, for the snapshots in `tests/ui/lowered`.

use super::modulo::tree::{Action, Among, Fact, ListExpr};
use super::tree::{Binding, Block, Module, Quote, Recall, Statement, Test};
use super::value::{Expr, ValueId};

impl Module<'_> {
    pub fn dump(&self) -> String {
        let mut text = String::new();
        for (built, function) in &self.functions {
            text += &self.values.program[built.operator()].name;
            text.extend(function.may_recurse.then_some(" recurses"));
            text += match function.recall {
                Recall::Nothing => "",
                Recall::Holds => " holds results",
                Recall::Keeps => " keeps results",
            };
            text.extend(function.has_table.then_some(" has a table"));
            if let Some(repetition) = &function.repetition {
                text += &format!(" loops, owning {:?}", repetition.owns);
                text.extend(repetition.always_ends.then_some(", and ends"));
            }
            text += &self.block(&function.body.block, "\n  ");
            text.push('\n');
        }
        for (&sort, finite) in self.ranked.iter() {
            let name = &self.values.program[sort].name;
            text += &format!("{name} has {} ranks\n", finite.ranks);
        }
        for ground in &self.grounds {
            text += &format!("static{}\n", self.block(&ground.body.block, "\n  "));
        }
        for quote in self.quotes.values() {
            text += &match quote {
                Quote::Term(value) => format!("`{}\n", self.show([*value])),
                Quote::Match(body) => format!("%match{}\n", self.block(&body.block, "\n  ")),
            };
        }
        text
    }

    fn block(&self, block: &Block<'_>, margin: &str) -> String {
        let inner = |block| self.block(block, &format!("{margin}  "));
        let lines = block.iter().map(|statement| {
            let reads = self.show(statement.reads());
            let line = match statement {
                Statement::Attempt(attempt) => format!("try{}", inner(&attempt.block)),
                Statement::Switch(cases) => {
                    let case = |(test, block)| format!("if {}{}", self.test(test), inner(block));
                    let cases: Vec<_> = cases.iter().map(|(a, b)| case((a, b))).collect();
                    cases.join(&format!("{margin}else "))
                }
                Statement::Test(test) => format!("need {}", self.test(test)),
                Statement::Exists { block, wanted } => format!("need {wanted} of{}", inner(block)),
                Statement::Suffixes(_, next) => format!("for {} from {reads}", self.bound(next)),
                Statement::Gather(sides, _) => {
                    let sides: Vec<_> = sides.iter().map(inner).collect();
                    format!("for each of{}", sides.join(&format!("{margin}and of")))
                }
                Statement::Yield(_) => format!("yield {reads}"),
                Statement::Evaluate(_) => format!("evaluate {reads}"),
                Statement::Let(_, holding) => format!("let {holding:?} {reads}"),
                Statement::Expose(..) => format!("expose {reads}"),
                Statement::Defer(_, value) => format!("defer {}", self.show([*value])),
                Statement::Apart(block) => format!("apart{}", inner(block)),
                Statement::Rust(_) => "rust".to_owned(),
                Statement::Hook(..) => format!("hook {reads}"),
                Statement::Theory(kind, ..) => format!("{kind:?} {reads}"),
                Statement::Laws(..) => format!("laws {reads}"),
                Statement::Return { .. } => format!("return {reads}"),
                Statement::Repeat(_) => format!("repeat {reads}"),
                Statement::Spine(spine) => {
                    let subject = self.show([spine.subject]);
                    format!("return {reads} along {subject}{}", inner(&spine.lets))
                }
                Statement::Jump(..) => format!("jump {reads}"),
                Statement::Modulo(Action::Saturate(block)) => format!("saturate{}", inner(block)),
                Statement::Modulo(action) => format!("{} {reads}", self.action(action)),
            };
            format!("{margin}{}", line.trim_end())
        });
        lines.collect()
    }

    fn action(&self, action: &Action<'_>) -> String {
        let all = |bindings: &[Binding<'_>]| self.show(bindings.iter().map(|new| new.value));
        match action {
            Action::Open(holder, _) => format!("open {}", self.bound(holder)),
            Action::Members(_, holder) => format!("open {} at", self.bound(holder)),
            Action::Hook(..) => "hook".to_owned(),
            Action::Choose {
                holder,
                among,
                element,
                ..
            } => {
                let among = match among {
                    Among::Untried { .. } => "untried",
                    Among::Others(_, None) => "scanned",
                    Among::Others(_, Some(_)) => "looked up",
                };
                format!(
                    "for {} in {} {among}",
                    self.bound(element),
                    self.show([*holder])
                )
            }
            Action::Runs(_, _, run) => format!("for neighbours {}", all(run)),
            Action::BothWays { bindings, .. } => format!("for {} in both ways of", all(bindings)),
            Action::Rewrite(_, taken, _) => format!("rewrite {} to", taken.count()),
            Action::Push(..) => "push".to_owned(),
            Action::Saturate(_) | Action::AddKey(_) => unreachable!("it is shown by its block"),
        }
    }

    fn test(&self, test: &Test<'_>) -> String {
        let subject = self.show(test.reads().first().copied());
        let wanted: Vec<_> = match test {
            Test::Node(_, heads) => heads
                .iter()
                .map(|head| self.name(head.0.operator()))
                .collect(),
            Test::Literal(_, literals) => literals.iter().map(ToString::to_string).collect(),
            Test::List(_, operators, _) => operators.iter().map(|&id| self.name(id)).collect(),
            Test::Split(_, head, tail) => {
                vec![format!("{}::{}", self.bound(head), self.bound(tail))]
            }
            Test::Last(_, count, next) => vec![format!("{count} long from {}", self.bound(next))],
            Test::Some(_, None) => vec!["some".to_owned()],
            Test::Some(_, Some(content)) => vec![format!("some {}", self.bound(content))],
            Test::Holds(_, Fact::HasExactly(count)) => vec![format!("{count} long")],
            Test::Holds(_, Fact::IsNew(_)) => vec!["new".to_owned()],
            Test::Holds(_, Fact::IsChanged) => vec!["changed".to_owned()],
            Test::Claim(list) => return format!("the parts of {}", self.name(*list)),
            Test::End(_) => vec!["the end".to_owned()],
            Test::Compare(_, relation, other) => {
                return format!("{subject} {} {}", relation.symbol(), self.show([*other]));
            }
            Test::Not(inner) => return format!("not {}", self.test(inner)),
        };
        format!("{subject} is {}", wanted.join("|"))
    }

    fn name(&self, id: crate::model::OperatorId) -> String {
        self.values.program[id].name.clone()
    }

    fn bound(&self, binding: &Binding<'_>) -> String {
        self.show([binding.value])
    }

    fn show(&self, values: impl IntoIterator<Item = ValueId>) -> String {
        let shown = values.into_iter().map(|id| {
            let head = match self.values[id].expr {
                Expr::Parameter(position) => return format!("${position}"),
                Expr::Slot(node, _, slot) => return format!("{}.{slot}", self.show([node])),
                Expr::Part(..) | Expr::Local(_) => return format!("v{}", id.0),
                Expr::Literal(literal) => return literal.to_string(),
                Expr::Host(_) | Expr::Untyped(_) => return "rust".to_owned(),
                Expr::Call(built, _) => self.name(built.operator()),
                Expr::Raw(built, _) => format!("raw {}", self.name(built.operator())),
                Expr::Start(..) | Expr::First(_) => "start".to_owned(),
                Expr::Computed(..) => "rust".to_owned(),
                Expr::Option(_) => "option".to_owned(),
                Expr::Run(..) => "run".to_owned(),
                Expr::Close(_) => "close".to_owned(),
                Expr::Open(..) => "open".to_owned(),
                Expr::Sequence(_) => "sequence".to_owned(),
                Expr::Converted(..) => "converted".to_owned(),
                Expr::List(ListExpr::Gather(list, _)) => self.name(list),
                Expr::List(ListExpr::Pieces(_)) => "pieces".to_owned(),
                Expr::List(ListExpr::Raw(..) | ListExpr::Current(_)) => "raw".to_owned(),
                Expr::List(ListExpr::Without(..)) => "without".to_owned(),
                Expr::List(ListExpr::Settled(..)) => "settled".to_owned(),
                Expr::List(ListExpr::InParts(..)) => "in parts".to_owned(),
                Expr::Tail(_) => "tail".to_owned(),
                Expr::Splice(..) | Expr::Prepend(..) => "splice".to_owned(),
                Expr::Segment(..) => "segment".to_owned(),
            };
            format!("{head}({})", self.show(self.values[id].expr.operands()))
        });
        shown.collect::<Vec<_>>().join(", ")
    }
}
