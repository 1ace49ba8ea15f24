//! Checks the Rust in a rule: `{ expression }`.

use super::body::Body;
use super::code::Place;
use crate::diagnostic::Diagnostic;
use crate::model::{
    Builtin, Code, Computation, ComputationId, Fragment, Relation, Shape, Term, Type,
};
use crate::sorted;
use crate::source::Span;
use crate::syntax::ast::{Expr, ExprKind};
use crate::syntax::rust::{Kind, Tree, Trees};
use crate::syntax::statements::is_inferred;

impl<'a> Body<'_, 'a> {
    /// `block` has its braces.
    pub fn computed(&mut self, block: Span, ty: Option<Type>) -> Option<Term> {
        let (code, shape) = self.rule_code(block)?;
        let Some(ty) = ty else {
            let error = Diagnostic::error("the sort of this Rust expression is unknown");
            return self.fail(error.at(block, "nothing here says what it gives"));
        };
        Some(self.add_computation(ty, code, shape))
    }

    /// A comparison of Rust with Rust or with a literal, of which only rustc knows the types.
    pub fn computed_comparison(
        &mut self,
        left: &Expr,
        relation: Relation,
        right: &Expr,
    ) -> Option<Term> {
        let mut whole = Code {
            span: left.span.to(right.span),
            fragments: Vec::new(),
            variables: Vec::new(),
        };
        let insert = |text: &str| Fragment::Inserted(text.to_owned());
        for (side, after) in [
            (left, format!(" {} ", relation.symbol())),
            (right, String::new()),
        ] {
            if let ExprKind::Rust = side.kind {
                let code = self.rule_code(side.span)?.0;
                whole.fragments.push(insert("({"));
                whole.fragments.extend(code.fragments);
                whole.fragments.push(insert("})"));
                whole.variables.extend(code.variables);
            } else if let Term::Literal(literal) = self.term(side, None)? {
                whole.fragments.push(insert(&literal.to_string()));
            }
            whole.fragments.push(insert(&after));
        }
        sorted::sort(&mut whole.variables);
        whole.variables.dedup();
        Some(self.add_computation(Type::Builtin(Builtin::Boolean), whole, Shape::Expression))
    }

    fn add_computation(&mut self, ty: Type, code: Code, shape: Shape) -> Term {
        let (module, all) = (self.module, &mut self.checker.program.computations);
        all.push(Computation {
            module,
            ty,
            code,
            shape,
        });
        Term::Computed(ComputationId(all.len() - 1))
    }

    /// The code sees the rule's variables as an arm of `%match` sees its own.
    fn rule_code(&mut self, block: Span) -> Option<(Code, Shape)> {
        let trees = self.checker.rust(block.inside())?;
        if trees.is_empty() {
            let error = Diagnostic::error("expected a Rust expression");
            return self.fail(error.at(block, "there is nothing in these braces"));
        }
        let mut body = Body::of_rust(self.checker, self.module, &trees);
        body.rust.get_or_insert_default().owner = Some(block);
        let code = body.with_locals(&self.variables, |body| {
            body.code(block.inside(), &trees, Place::default())
        })?;
        let is_statement = |tree: &Tree<'_>| matches!(tree.text, ";" | "{");
        let shape = match trees.iter().any(is_statement) {
            true => Shape::Statements,
            false if is_inferred(&trees) => Shape::Inferred,
            false => Shape::Expression,
        };
        Some((code, shape))
    }

    /// The words in the Rust of a rule's operand, any of which may be a variable.
    pub fn words_of(&self, operand: &Expr) -> Vec<&'a str> {
        let (mut words, mut blocks) = (Vec::new(), Vec::new());
        operand.each_rust(&mut |span| blocks.extend(self.rust.is_none().then_some(span)));
        for block in blocks {
            let mut pending =
                crate::syntax::rust::trees(self.checker.sources, block).unwrap_or_default();
            while let Some(tree) = pending.pop() {
                let is_member = matches!(pending.before(pending.len()), "." | "::");
                words.extend((tree.kind == Kind::Word && !is_member).then_some(tree.text));
                pending.extend(tree.children);
            }
        }
        words
    }
}
