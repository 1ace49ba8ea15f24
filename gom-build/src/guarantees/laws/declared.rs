//! The laws of one operator, and what is wrong with them whatever other operators do.

use super::{Law, LawBlock, Refusal, multiples};
use crate::diagnostic::Diagnostic;
use crate::model::{
    Arity, Constructor, Multiple, Operation, OperatorId, Program, Repeats, Term, Type,
};
use crate::source::Span;

/// A law's argument, and where the law is written.
pub struct Stated<T> {
    pub value: T,
    pub span: Span,
}

/// All the blocks of one operator together.
pub struct Declared {
    pub operator: OperatorId,
    /// The first block's header.
    pub span: Span,
    pub associative: Option<Span>,
    pub commutative: Option<Span>,
    pub idempotent: Option<Span>,
    pub nilpotent: Option<Span>,
    pub involutive: Option<Span>,
    pub neutral: Option<Stated<Term>>,
    pub absorbent: Option<Stated<Term>>,
    pub inverse: Option<Stated<OperatorId>>,
    pub distributive: Option<Stated<OperatorId>>,
    pub multiple: Option<Stated<Multiple>>,
}

impl Declared {
    pub fn new(block: &LawBlock) -> Self {
        Self {
            operator: block.operator,
            span: block.span,
            associative: None,
            commutative: None,
            idempotent: None,
            nilpotent: None,
            involutive: None,
            neutral: None,
            absorbent: None,
            inverse: None,
            distributive: None,
            multiple: None,
        }
    }

    pub fn refusal<'a>(&self, program: &'a Program) -> Refusal<'a> {
        Refusal {
            operator: &program[self.operator].name,
        }
    }

    pub fn has_inverse(&self, operator: OperatorId) -> bool {
        self.inverse
            .as_ref()
            .is_some_and(|inverse| inverse.value == operator)
    }

    pub fn add(&mut self, program: &Program, law: &Law, span: Span) -> Result<(), Diagnostic> {
        fn set<T: Clone + PartialEq>(
            place: &mut Option<Stated<T>>,
            value: &T,
            span: Span,
        ) -> Option<Span> {
            let first = place.get_or_insert_with(|| Stated {
                value: value.clone(),
                span,
            });
            (first.value != *value).then_some(first.span)
        }
        self.check_shape(program, law, span)?;
        let flag = |place: &mut Option<Span>| {
            place.get_or_insert(span);
            (None, "")
        };
        let (rival, reason) = match law {
            Law::Associative => flag(&mut self.associative),
            Law::Commutative => flag(&mut self.commutative),
            Law::Idempotent => flag(&mut self.idempotent),
            Law::Nilpotent => flag(&mut self.nilpotent),
            Law::Involutive => flag(&mut self.involutive),
            Law::Neutral(term) => (
                set(&mut self.neutral, term, span),
                "two neutrals would be equal to each other",
            ),
            Law::Absorbent(term) => (
                set(&mut self.absorbent, term, span),
                "two absorbents would be equal to each other",
            ),
            Law::Inverse(inverse) => (set(&mut self.inverse, inverse, span), "it has two inverses"),
            Law::Distributive(sum) => (
                set(&mut self.distributive, sum, span),
                "it distributes over two operators",
            ),
            Law::Multiple(multiple) => {
                let multiple = multiples::read(program, self.operator, *multiple, span)?;
                (
                    set(&mut self.multiple, &multiple, span),
                    "it has two multiples",
                )
            }
        };
        rival.map_or(Ok(()), |rival| {
            Err(self.refusal(program).unsupported(reason, &[rival, span]))
        })
    }

    /// Checks that the law's equations are well sorted.
    fn check_shape(&self, program: &Program, law: &Law, span: Span) -> Result<(), Diagnostic> {
        let own = program[self.operator].sort;
        let sort = &program[own].name;
        let require = |id: OperatorId, fits: &dyn Fn(&[Type]) -> bool, needs: &str| {
            let operator = &program[id];
            let fixed = matches!(operator.arity, Arity::Fixed(_));
            if fixed
                && operator.sort == own
                && fits(&program.argument_types(Constructor::Fixed(id)))
            {
                return Ok(());
            }
            let error = Diagnostic::error(format!(
                "`{}` needs `{}` to {needs}",
                law.name(),
                operator.name
            ))
            .at(span, "this law")
            .and(operator.span, "declared here");
            Err(if fixed {
                error
            } else {
                error.help("a variadic operator takes a theory instead: `FL`, `AU`, `AC` or `ACU`")
            })
        };
        let closed = |arity: usize| move |slots: &[Type]| slots == vec![Type::Sort(own); arity];
        let (unary, binary) = (
            format!("take one `{sort}` and give one"),
            format!("take two `{sort}` and give one"),
        );
        match law {
            Law::Commutative => require(
                self.operator,
                &|slots| matches!(slots, [a, b] if a == b),
                "have two slots of one sort",
            ),
            Law::Involutive => require(self.operator, &closed(1), &unary),
            Law::Idempotent => require(
                self.operator,
                &|slots| closed(1)(slots) || closed(2)(slots),
                &format!("take one or two `{sort}` and give one"),
            ),
            _ => require(self.operator, &closed(2), &binary),
        }?;
        match law {
            Law::Inverse(inverse) => require(*inverse, &closed(1), &unary),
            Law::Distributive(sum) => require(*sum, &closed(2), &binary),
            _ => Ok(()),
        }
    }

    /// Refuses laws that lack one they refer to, or that leave nothing to tell terms apart.
    pub fn check(&self, program: &Program) -> Result<(), Diagnostic> {
        let refuse = self.refusal(program);
        let name = refuse.operator;
        let span_of = |stated: &Option<Stated<Term>>| stated.as_ref().map(|stated| stated.span);
        let (neutral, absorbent) = (span_of(&self.neutral), span_of(&self.absorbent));
        let inverse = self.inverse.as_ref().map(|inverse| inverse.span);
        for (law, needy) in [("inverse", inverse), ("nilpotent", self.nilpotent)] {
            if let (Some(span), None) = (needy, neutral) {
                return Err(
                    Diagnostic::error(format!("`{law}` needs `{name}` to have a neutral"))
                        .at(span, "this law says that some terms equal the neutral")
                        .help("add `neutral(...)` to the laws"),
                );
            }
        }
        if let (Some(involutive), Some(idempotent)) = (self.involutive, self.idempotent) {
            let reason = format!("it would do nothing, as {name}(x) = {name}({name}(x)) = x");
            return Err(refuse.unsupported(&reason, &[involutive, idempotent]));
        }
        let coincide = self
            .neutral
            .as_ref()
            .zip(self.absorbent.as_ref())
            .is_some_and(|(a, b)| a.value == b.value);
        let collapses: [(&[Option<Span>], &str); 5] = [
            (
                &[neutral.filter(|_| coincide), absorbent],
                "any x combined with that element is both x and the element",
            ),
            (
                &[self.idempotent, self.nilpotent],
                "any x combined with itself is both x and the neutral",
            ),
            (
                &[absorbent, self.nilpotent],
                "the absorbent combined with itself is the neutral, which then absorbs every x",
            ),
            (
                &[absorbent, inverse],
                "the absorbent combined with its inverse is the neutral, which then absorbs every x",
            ),
            (
                &[self.associative, self.idempotent, inverse],
                "in a group, only the neutral is its own square",
            ),
        ];
        for (laws, proof) in collapses {
            if let Some(spans) = laws.iter().copied().collect::<Option<Vec<_>>>() {
                return Err(refuse.collapse(proof, &spans));
            }
        }
        Ok(())
    }

    /// The laws of a binary operator, with what follows from them alone. Where every term is its
    /// own inverse, the inverse operator is left out.
    pub fn operation(&self) -> Operation {
        let associative = self.associative.is_some();
        Operation {
            operator: self.operator,
            associative,
            // xy = x(xy)(xy)y = yx
            commutative: self.commutative.is_some() || (associative && self.nilpotent.is_some()),
            repeats: match (self.idempotent, self.nilpotent) {
                (Some(_), _) => Repeats::Idempotent,
                (_, Some(_)) => Repeats::Nilpotent,
                (None, None) => Repeats::Stay,
            },
            neutral: self.neutral.as_ref().map(|neutral| neutral.value.clone()),
            absorbent: self
                .absorbent
                .as_ref()
                .map(|absorbent| absorbent.value.clone()),
            inverse: self
                .inverse
                .as_ref()
                .map(|inverse| inverse.value)
                .filter(|_| self.nilpotent.is_none()),
            multiple: self.multiple.as_ref().map(|multiple| multiple.value),
        }
    }
}
