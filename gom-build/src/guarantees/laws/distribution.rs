//! A product and the sum that it distributes over: what follows from that, and what is refused.
//!
//! Comments and messages write the sum as `+` with neutral 0, and the product as juxtaposition with neutral 1.

use super::Table;
use super::declared::{Declared, Stated};
use crate::diagnostic::Diagnostic;
use crate::model::{OperatorId, Program, Repeats, Semiring};
use crate::source::Span;

/// The semiring in which `product` multiplies. Of two operators that distribute over each other,
/// only one does.
pub fn semiring(
    program: &Program,
    table: &Table,
    product: &Declared,
) -> Result<Option<Semiring>, Diagnostic> {
    let Some(&Stated {
        value: target,
        span: law,
    }) = product.distributive.as_ref()
    else {
        return Ok(None);
    };
    let refuse = product.refusal(program);
    if target == product.operator {
        return Err(refuse.unsupported("it distributes over itself", &[law]));
    }
    let Some(sum) = table.get(&target).filter(|sum| sum.associative.is_some()) else {
        let name = &program[target].name;
        return Err(refuse
            .unsupported(&format!("it distributes over `{name}`, which is not associative"), &[law])
            .note(format!("a product of two sums expands in two ways, which agree if `{name}` is associative and commutative")));
    };
    let pair = Pair {
        program,
        sum,
        product,
        law,
    };
    let mutual = match &sum.distributive {
        Some(back) if back.value == product.operator => Some(back.span),
        Some(onward) => {
            return Err(refuse.unsupported(
                "it distributes over an operator that distributes in turn",
                &[law, onward.span],
            ));
        }
        None => None,
    };
    let rank = |declared: &Declared| (declared.absorbent.is_some(), declared.span);
    if mutual.is_some() && rank(product) > rank(sum) {
        return Ok(None);
    }
    let semiring = pair.semiring();
    if let Some(back) = mutual.filter(|_| sum.absorbent.is_none() || product.idempotent.is_none()) {
        return Err(refuse
            .unsupported("two operators distribute over each other, but do not form a lattice", &[law, back])
            .note("for a distributive lattice, make both idempotent, and the neutral of each the absorbent of the other"));
    }
    let semiring = semiring?;
    let constrains_sum =
        semiring.product.repeats != Repeats::Stay || semiring.sum.absorbent.is_some();
    match rival(table, product.operator, target).filter(|_| constrains_sum) {
        Some(rival) => Err(refuse
            .unsupported(
                "a second operator distributes over the same sum",
                &[law, rival],
            )
            .note("products can share a sum if none is idempotent and the sum has no absorbent")),
        None => Ok(Some(semiring)),
    }
}

/// Where an operator other than `product` is said to distribute over `sum`.
fn rival(table: &Table, product: OperatorId, sum: OperatorId) -> Option<Span> {
    let others = table.values().filter(|other| other.operator != product);
    others
        .filter_map(|other| other.distributive.as_ref())
        .find(|law| law.value == sum)
        .map(|law| law.span)
}

struct Pair<'a> {
    program: &'a Program,
    sum: &'a Declared,
    product: &'a Declared,
    /// The product's `distributive`.
    law: Span,
}

impl Pair<'_> {
    fn unsupported(&self, reason: &str, other: Span) -> Diagnostic {
        self.product
            .refusal(self.program)
            .unsupported(reason, &[self.law, other])
    }

    fn sum_name(&self) -> &str {
        &self.program[self.sum.operator].name
    }

    /// Whether `x + y = x + z` gives `y = z`.
    fn cancels(&self) -> bool {
        self.sum.inverse.is_some() || self.sum.nilpotent.is_some()
    }

    fn semiring(&self) -> Result<Semiring, Diagnostic> {
        let (mut sum, mut product) = (self.sum.operation(), self.product.operation());
        if let Some(span) = self
            .product
            .inverse
            .as_ref()
            .map(|inverse| inverse.span)
            .or(self.product.nilpotent)
        {
            return Err(self
                .unsupported("a distributive operator cannot also cancel", span)
                .note("that would be division of sums; and a zero with an inverse makes all terms equal"));
        }
        self.check_zero()?;
        // The sum's neutral has no monomials, so absorbs with no help.
        product.absorbent = None;
        if let Some(top) = &self.sum.absorbent {
            if product.neutral.as_ref() != Some(&top.value) || !product.associative {
                return Err(self
                    .unsupported(&format!("it distributes over `{}`, which has an absorbent", self.sum_name()), top.span)
                    .note("that is supported where the absorbent is the neutral of an associative product, as in a lattice"));
            }
            // x + x = x(1 + 1) = x
            sum.repeats = Repeats::Idempotent;
        }
        if let Some(idempotent) = self.product.idempotent {
            if !product.associative || !(self.cancels() || sum.repeats == Repeats::Idempotent) {
                return Err(self.unsupported("it is idempotent, so x + y = (x + y)(x + y) = x + xy + yx + y", idempotent).note(
                    "that is supported for an associative product, over a sum that is nilpotent, idempotent or has an inverse",
                ));
            }
            if self.cancels() {
                // x + x = (x + x)(x + x) = x + x + x + x, and likewise xy + yx = 0.
                sum.repeats = Repeats::Nilpotent;
                sum.commutative = true;
                sum.inverse = None;
            }
            // With absorption, yx = yx + xyxy = yx + xy, and so is xy.
            product.commutative |= self.cancels() || sum.absorbent.is_some();
        }
        // (1 + 1)(x + y) is both x + y + x + y and x + x + y + y.
        sum.commutative |= self.cancels() && product.neutral.is_some();
        if !sum.commutative {
            let name = self.sum_name();
            return Err(self
                .unsupported(&format!("it distributes over `{name}`, which is not commutative"), self.sum.span)
                .note(format!("(a + b)(c + d) expands in two orders, so some sums commute and others do not; add `commutative` to `{name}`")));
        }
        Ok(Semiring { sum, product })
    }

    /// Requires that the sum's neutral, and nothing else, absorbs in the product.
    fn check_zero(&self) -> Result<(), Diagnostic> {
        let name = self.sum_name();
        let (zero, absorbent) = (self.sum.neutral.as_ref(), self.product.absorbent.as_ref());
        if let Some(other) =
            absorbent.filter(|other| zero.is_none_or(|zero| zero.value != other.value))
        {
            return Err(self.unsupported(
                &format!("its absorbent is not the neutral of `{name}`"),
                other.span,
            ));
        }
        let Some(zero) = zero else {
            return Ok(());
        };
        if let Some(one) = self
            .product
            .neutral
            .as_ref()
            .filter(|one| one.value == zero.value)
        {
            let spans = [self.law, one.span, zero.span];
            let refuse = self.product.refusal(self.program);
            return Err(if self.cancels() {
                refuse.collapse("x = x(0 + 0) = x + x, and only 0 is its own double", &spans)
            } else {
                refuse.unsupported(&format!("it has the same neutral as `{name}`"), &spans)
            });
        }
        if absorbent.is_none() && !self.cancels() {
            return Err(self
                .unsupported(&format!("nothing says what it does with the neutral of `{name}`"), zero.span)
                .note("x0 = 0 does not follow without an inverse; add `absorbent(...)` with that neutral"));
        }
        Ok(())
    }
}
