//! Rules as data, which gom-rt follows to see where a call's arguments go.

use crate::emit::scope::Scope;
use crate::emit::syntax::{commas, typed_literal};
use crate::emit::writer::Writer;
use crate::lower::routes::{self, Left, Right, Route};
use crate::model::{Constructor, Literal};
use crate::names::Namespace;
use std::collections::HashMap;

pub struct Guides<'a> {
    scope: &'a Scope<'a>,
    names: HashMap<Constructor, String>,
    taken: Namespace,
    /// In the order in which they were named.
    wanted: Vec<Constructor>,
}

impl<'a> Guides<'a> {
    pub fn new(scope: &'a Scope<'a>) -> Self {
        Self {
            scope,
            names: HashMap::new(),
            taken: Namespace::default(),
            wanted: Vec::new(),
        }
    }

    /// The static that describes it.
    pub fn name(&mut self, constructor: Constructor) -> String {
        let name = self.names.entry(constructor).or_insert_with(|| {
            self.wanted.push(constructor);
            let constant = &self.scope.names.constructor(constructor).constant;
            self.taken.claim(format!("_{constant}"))
        });
        name.clone()
    }

    pub fn emit(mut self, out: &mut Writer) {
        out.verbatim("use rt::located::{Guide as _Guide, Left as _L, Right as _R, Rule as _Rule};");
        out.gap();
        let mut next = 0;
        while let Some(&constructor) = self.wanted.get(next) {
            self.guide(constructor, out);
            next += 1;
        }
    }

    fn guide(&mut self, constructor: Constructor, out: &mut Writer) {
        let (scope, name) = (self.scope, self.name(constructor));
        let (routes, others) = routes::of(scope.program, scope.module.id, constructor);
        let (op, others) = (
            scope.op(constructor),
            format!("rt::located::Others::{others:?}"),
        );
        let head = format!("static {name}: _Guide = _Guide::new({op}, {others}, &[");
        if routes.is_empty() {
            return out.line(&(head + "]);"));
        }
        out.verbatim(&head);
        out.enter();
        routes.iter().for_each(|route| self.rule(route, out));
        out.leave("]);");
    }

    fn rule(&mut self, route: &Route<'_>, out: &mut Writer) {
        out.verbatim(&format!("// {}", self.scope.location(route.span)));
        out.open("_Rule");
        out.verbatim(&format!("is_sure: {},", route.is_sure));
        out.verbatim(&format!("is_whole: {},", route.is_whole));
        out.verbatim(&format!("left: {},", self.lefts(&route.left)));
        out.verbatim(&format!("right: {},", self.right(&route.right)));
        out.leave("},");
    }

    fn lefts(&mut self, all: &[Left<'_>]) -> String {
        format!("&[{}]", commas(all.iter().map(|left| self.left(left))))
    }

    fn left(&mut self, left: &Left<'_>) -> String {
        match left {
            Left::Any => "_L::Any".to_owned(),
            Left::Variable(number) => format!("_L::Variable({number})"),
            Left::Alias(number, inner) => format!("_L::Alias({number}, &{})", self.left(inner)),
            Left::Literal(literal) => format!("_L::Literal({})", self.value(literal)),
            Left::Node(head, all) => {
                format!("_L::Node(&{}, {})", self.name(*head), self.lefts(all))
            }
            Left::Items(all, slice) => format!("_L::Items({}, {slice:?})", self.lefts(all)),
            Left::Unknown(number) => format!("_L::Unknown({number})"),
        }
    }

    fn rights(&mut self, all: &[Right<'_>]) -> String {
        format!("&[{}]", commas(all.iter().map(|right| self.right(right))))
    }

    fn right(&mut self, right: &Right<'_>) -> String {
        match right {
            Right::Variable(number) => format!("_R::Variable({number})"),
            Right::Literal(literal) => format!("_R::Literal({})", self.value(literal)),
            Right::Node(head, all) => {
                format!("_R::Node(&{}, {})", self.name(*head), self.rights(all))
            }
            Right::List(cons, all) => {
                format!("_R::List(&{}, {})", self.name(*cons), self.rights(all))
            }
            Right::Items(all) => format!("_R::Items({})", self.rights(all)),
            Right::Splice(inner) => format!("_R::Splice(&{})", self.right(inner)),
            Right::Unknown(numbers) => format!("_R::Unknown(&{numbers:?})"),
        }
    }

    fn value(&self, literal: &Literal) -> String {
        let stored = match literal {
            Literal::String(_) => format!("rt::Str::new({literal})"),
            Literal::Extern(id, _) if self.scope.program[*id].is_atom => {
                format!("{}::new({literal})", self.scope.alias(*id))
            }
            Literal::Extern(..) => format!(
                "rt::literal!({}, {literal}).clone()",
                self.scope.stored(literal.ty())
            ),
            _ => typed_literal(literal),
        };
        format!("|| rt::located::value({stored})")
    }
}
