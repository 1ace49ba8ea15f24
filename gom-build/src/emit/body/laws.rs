//! The step of an operator with laws, which describes them to gom-rt.

use super::printer::Printer;
use crate::lower::value::ValueId;
use crate::model::{Constructor, LawStep, Operation, Repeats, Semiring, Term};

type Terms<'a> = [(&'a Term, ValueId)];

impl Printer<'_> {
    /// The finished term, after the statements that it needs.
    pub fn laws(&mut self, step: &LawStep, arguments: &[ValueId], terms: &Terms<'_>) -> String {
        let (laws, method) = match step {
            LawStep::Commute => unreachable!("lowering makes a test of it"),
            LawStep::Apply(operation) => (self.operation(operation, "laws", terms), "apply"),
            LawStep::Invert(operation) => (self.operation(operation, "laws", terms), "invert"),
            LawStep::Add(semiring) => (self.semiring(semiring, terms), "add"),
            LawStep::Multiply(semiring) => (self.semiring(semiring, terms), "multiply"),
            LawStep::Repeat(operation) => (self.operation(operation, "laws", terms), "repeat"),
            LawStep::Power(semiring) => (self.semiring(semiring, terms), "repeat"),
        };
        let (method, arguments) = match step {
            LawStep::Repeat(Operation {
                multiple: Some(multiple),
                ..
            })
            | LawStep::Power(Semiring {
                product:
                    Operation {
                        multiple: Some(multiple),
                        ..
                    },
                ..
            }) => {
                let (count, term) = (arguments[multiple.count], arguments[1 - multiple.count]);
                (
                    format!("{method}::<{}>", self.stored(count)),
                    self.borrowed(&[count, term]),
                )
            }
            _ => (method.to_owned(), self.borrowed(arguments)),
        };
        let raw = self.fresh("raw");
        self.line(&format!("let {raw} = {laws}.{method}({arguments});"));
        match &*raw {
            "raw" => "Self { raw }".to_owned(),
            _ => format!("Self {{ raw: {raw} }}"),
        }
    }

    fn semiring(&mut self, semiring: &Semiring, terms: &Terms<'_>) -> String {
        let sum = self.operation(&semiring.sum, "sum", terms);
        let product = self.operation(&semiring.product, "product", terms);
        format!("rt::Semiring::new({sum}, {product})")
    }

    /// Declares a local that describes the operation, and returns its name.
    fn operation(&mut self, operation: &Operation, hint: &str, terms: &Terms<'_>) -> String {
        let name = self.fresh(hint);
        let op = |id| self.scope.op(Constructor::Fixed(id));
        let value = |term: &Option<Term>| {
            let found = terms.iter().find(|known| Some(known.0) == term.as_ref());
            found.map(|known| self.operand(known.1).own())
        };
        let flag = |holds: bool| holds.then(String::new);
        let laws = [
            ("associative", flag(operation.associative)),
            ("commutative", flag(operation.commutative)),
            ("idempotent", flag(operation.repeats == Repeats::Idempotent)),
            ("nilpotent", flag(operation.repeats == Repeats::Nilpotent)),
            ("neutral", value(&operation.neutral)),
            ("absorbent", value(&operation.absorbent)),
            ("inverse", operation.inverse.map(op)),
        ];
        let mut statement = format!(
            "let {name} = rt::Operation::new({})",
            op(operation.operator)
        );
        for (law, argument) in laws {
            statement.extend(argument.map(|argument| format!("\n    .{law}({argument})")));
        }
        statement.extend(operation.multiple.map(|multiple| {
            let count = self.scope.stored(multiple.count_type(self.scope.program));
            format!("\n    .multiple::<{count}, _>({})", op(multiple.operator))
        }));
        self.out.verbatim(&(statement + ";"));
        name
    }
}
