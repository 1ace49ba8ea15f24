//! The step of an operator with laws, which describes them to gom-rt.

use super::Body;
use super::value::Operand;
use crate::emit::syntax::commas;
use crate::model::{Builtin, Constructor, LawStep, Operation, Repeats, Semiring, Term, Type};

impl<'a> Body<'_, 'a, '_> {
    /// The finished term, after the statements that it needs.
    pub(super) fn law_step(
        &mut self,
        step: &'a LawStep,
        constructor: Constructor,
        parameters: &[Operand],
    ) -> String {
        let arguments: Vec<_> = parameters.iter().map(Operand::borrow).collect();
        let (laws, method) = match step {
            LawStep::Commute => return self.commute(constructor, &arguments[0], &arguments[1]),
            LawStep::Apply(operation) => (self.operation(operation, "laws"), "apply"),
            LawStep::Invert(operation) => (self.operation(operation, "laws"), "invert"),
            LawStep::Add(semiring) => (self.semiring(semiring), "add"),
            LawStep::Multiply(semiring) => (self.semiring(semiring), "multiply"),
        };
        let raw = self.fresh("raw");
        self.line(&format!(
            "let {raw} = {laws}.{method}({});",
            commas(arguments)
        ));
        if raw == "raw" {
            "Self { raw }".to_owned()
        } else {
            format!("Self {{ raw: {raw} }}")
        }
    }

    fn commute(&mut self, constructor: Constructor, left: &str, right: &str) -> String {
        let scope = self.scope;
        let [kept, swapped] =
            [[left, right], [right, left]].map(|pair| scope.real_make(constructor, &pair));
        // Slots of these sorts have a total order only as parts of a term.
        if let Type::Builtin(Builtin::Float | Builtin::Double | Builtin::String) =
            scope.program.argument_types(constructor)[0]
        {
            return format!("::core::cmp::min({kept}, {swapped})");
        }
        self.out.block(
            &format!("if {left} > {right}"),
            &format!("return {swapped};"),
        );
        kept
    }

    fn semiring(&mut self, semiring: &'a Semiring) -> String {
        let (sum, product) = (
            self.operation(&semiring.sum, "sum"),
            self.operation(&semiring.product, "product"),
        );
        format!("rt::Semiring::new({sum}, {product})")
    }

    /// Declares a local that describes the operation, and returns its name.
    fn operation(&mut self, operation: &'a Operation, hint: &str) -> String {
        let (scope, constructor) = (self.scope, Constructor::Fixed(operation.operator));
        let sort = Type::Sort(scope.sort_of(constructor));
        let mut value = |term: &'a Option<Term>| {
            term.as_ref()
                .map(|term| self.build(self.lower(term, sort)).own())
        };
        let flag = |holds: bool| holds.then(String::new);
        let laws = [
            ("associative", flag(operation.associative)),
            ("commutative", flag(operation.commutative)),
            ("idempotent", flag(operation.repeats == Repeats::Idempotent)),
            ("nilpotent", flag(operation.repeats == Repeats::Nilpotent)),
            ("neutral", value(&operation.neutral)),
            ("absorbent", value(&operation.absorbent)),
            (
                "inverse",
                operation
                    .inverse
                    .map(|inverse| scope.op(Constructor::Fixed(inverse))),
            ),
        ];
        let name = self.fresh(hint);
        let mut statement = format!("let {name} = rt::Operation::new({})", scope.op(constructor));
        for (law, argument) in laws {
            statement.extend(argument.map(|argument| format!("\n    .{law}({argument})")));
        }
        self.out.verbatim(&(statement + ";"));
        name
    }
}
