//! What the front end accepts, and what it makes of it.

use super::{Memory, inspect, operator};
use crate::model::{
    Builtin, Condition, ListItem, Literal, Pattern, Program, Rule, Step, Term, TheoryKind,
};

fn rules<'p>(program: &'p Program, name: &str) -> &'p [Rule] {
    let mut steps = operator(program, name).make.main.iter();
    let rules = steps.find_map(|step| match step {
        Step::Rules(rules) => Some(rules),
        _ => None,
    });
    rules.unwrap()
}

fn operator_names(text: &str) -> String {
    inspect(text, |program| {
        let names: Vec<_> = program
            .operators
            .iter()
            .map(|operator| &*operator.name)
            .collect();
        names.join(" ")
    })
}

#[test]
fn the_dialects_mix() {
    let text = "module a.b.Main imports public sorts T U abstract syntax
        T = | a | b  c -> T  d(x:T) -> U  T = e() ;; f -> U  g->T  factory {}
        public abstract syntax U = h(T*)";
    assert_eq!(operator_names(text), "a b c d e f g h");
}

#[test]
fn keywords_are_names_where_a_name_is_due() {
    let text = "module Main abstract syntax
        sort = if(sort:sort, module:sort, inner:sort) | factory() | sorts | public() | operator(syntax:sort)
        operator operator:memo() {}
        sort sort:block() {}
        module Main:rules() {
          if(if, _, _) -> if if (if == factory())
          if(_, x, public()) -> x
          operator(x) -> x  if[sort=sorts()] -> public() if sorts() == public()
        }";
    assert_eq!(operator_names(text), "if factory sorts public operator");
    assert_eq!(inspect(text, |program| rules(program, "if").len()), 3);
}

#[test]
fn the_words_of_binders_are_names_elsewhere() {
    let text = "module Main sorts atom binds inner abstract syntax
        atom = atom | binds(atom:atom, outer:binds)
        binds = neutral(inner*)
        inner -> atom  outer -> inner
        atom Name  atom Label
        Abs binds Name Label = abs(inner:Name, inner inner2:atom, outer outer:<Abs>?)";
    assert_eq!(operator_names(text), "atom binds neutral inner outer abs");
}

#[test]
fn a_hook_may_name_its_module_in_full() {
    let text = "module a.b.Main abstract syntax T = c() | f(x:T)
        module a.b.Main:rules() { f(c()) -> c() }";
    assert_eq!(inspect(text, |program| rules(program, "f").len()), 1);
}

#[test]
fn doc_comments_go_to_what_follows_them() {
    let text = "/** The module. */ module a.Main abstract syntax
        /**
         * The sort.
         *
         *     indented
         */
        T = /** First. */ a() /** Second. */ | b() | /** Third. */ c() /**/ | d() /*** Banner. ***/ | e()
        /// Two
        /// lines.
        | f()";
    inspect(text, |program| {
        assert_eq!(program.modules[0].doc.as_deref(), Some("The module."));
        assert_eq!(
            program.sorts[0].doc.as_deref(),
            Some("The sort.\n\n    indented")
        );
        let docs: Vec<_> = program
            .operators
            .iter()
            .map(|o| o.doc.as_deref().unwrap_or("-"))
            .collect();
        assert_eq!(
            docs,
            ["First.", "Second.", "Third.", "-", "-", "Two\nlines."]
        );
    });
}

#[test]
fn literals_take_the_expected_sort() {
    let text = r#"module Main imports int long float double char boolean String abstract syntax
        T = a() | all(i:int, l:long, f:float, d:double, c:char, b:boolean, s:String)
        module Main:rules() { a() -> all(-2147483648, 3, 1, 1.5e-3, '\n', true(), "\101\u00e9\ud83d\ude00\u{41}") }"#;
    let expected = [
        Literal::Integer(Builtin::Int, i32::MIN.into()),
        Literal::Integer(Builtin::Long, 3),
        Literal::Real(Builtin::Float, 1_f64.to_bits()),
        Literal::Real(Builtin::Double, 0.0015_f64.to_bits()),
        Literal::Char('\n'),
        Literal::Boolean(true),
        Literal::String("Aé😀A".to_owned()),
    ];
    let Term::Apply(_, arguments) = inspect(text, |program| rules(program, "a")[0].right.clone())
    else {
        panic!("not a call");
    };
    assert_eq!(arguments, expected.map(Term::Literal));
}

#[test]
fn a_list_is_flat_by_default_only_in_the_newer_dialect() {
    let text = "module Main sorts T abstract syntax
        T = flat(T*) | free(T*) | watched(T*)  arrow(T*) -> T
        free:Free() {}  watched:make_before_insert(h, t) {}";
    let is_flat = |name| {
        inspect(
            text,
            |program| match &operator(program, name).make.main[..] {
                [Step::Theory(theory)] => theory.kind == TheoryKind::Fl,
                _ => false,
            },
        )
    };
    assert_eq!(
        ["flat", "free", "watched", "arrow"].map(is_flat),
        [true, false, true, false]
    );
}

#[test]
fn a_nested_list_pattern_is_flattened_unless_the_list_is_free() {
    let text = "module Main abstract syntax T = flat(T*) | free(T*) | f(x:T)
        module Main:rules() { f(flat(x, flat(y, z*))) -> x  f(free(x, free(y, z*))) -> x }
        free:Free() {}";
    let slices = |rule: &Rule| match &rule.left {
        Pattern::Node { arguments, .. } => match &arguments[0] {
            Pattern::List { items, .. } => items
                .iter()
                .map(|item| matches!(item, ListItem::Slice(_)))
                .collect(),
            _ => Vec::new(),
        },
        _ => Vec::new(),
    };
    let found: Vec<Vec<bool>> = inspect(text, |program| {
        rules(program, "f").iter().map(slices).collect()
    });
    assert_eq!(found, [vec![false, false, true], vec![false, false]]);
}

#[test]
fn a_rule_with_several_heads_goes_to_each() {
    let text = "module Main abstract syntax T = a() | f(x:T) | g(x:T)
        module Main:rules() { f(f(x)) -> x  (f|g)(a()) -> a()  unused@g[x=g(x)] -> x }";
    assert_eq!(
        inspect(text, |p| [rules(p, "f").len(), rules(p, "g").len()]),
        [2, 2]
    );
}

#[test]
fn a_test_waits_for_the_match_that_binds_its_variable() {
    let text = "module Main abstract syntax T = a() | f(x:T) | g(x:T)
        module Main:rules() { f(x) -> y if y != a() && g(y) << x }";
    let condition = inspect(text, |program| rules(program, "f")[0].condition.clone());
    let Some(Condition::All(parts)) = condition else {
        panic!("not a conjunction");
    };
    assert!(matches!(
        parts[..],
        [Condition::Match { .. }, Condition::Compare { .. }]
    ));
}

#[test]
fn an_operator_name_may_recur_in_another_module() {
    let text = "module Main imports Other abstract syntax T = nil() | f(u:U)
        module Main:rules() { f(nil()) -> nil() }
//- Other.gom
module Other imports Main abstract syntax U = nil() | g(t:T)";
    assert_eq!(operator_names(text), "nil f nil g");
}

#[test]
fn a_rule_is_unreachable_only_if_an_earlier_one_covers_it() {
    let covered = [
        ("f(x, _)", "f(a(), a())", true),
        ("f(x, x)", "f(y, y)", true),
        ("f(x, x)", "f(y, z)", false),
        ("f(x, x)", "f(_, _)", false),
        ("f(x, x)", "f(n(_), n(_))", false),
        ("f(a(), _)", "f(x, a())", false),
        ("f(n(1|2), _)", "f(n(2), _)", true),
        ("f(n(1), _)", "f(n(1|2), _)", false),
        ("f(!a(), _)", "f(!a(), a())", true),
        ("f(!n(x), n(x))", "f(!n(x), n(y))", false),
        ("f[right=a()]", "f(n(_), a())", true),
        ("f[right=a()]", "f[left=a()]", false),
        ("f[left=a()]", "f[right=a()]", false),
        ("f(_, _)", "f[right=a()]", true),
        ("f(l(x, _*), _)", "f(l(a(), y, z), _)", true),
        ("f(l(x, _*), _)", "f(l(y*), _)", false),
        ("f(l(_*), _)", "f(l?(y), _)", false),
        ("f(l(x*, x*), _)", "f(l(y*, z*), _)", false),
        ("f(l(x*), x)", "f(l(y), y)", false),
        ("f(l(_*, a()), _)", "f(l(_*, a(), _), _)", false),
    ];
    let warns = |rules: String| {
        let text = format!(
            "module Main imports int abstract syntax T = a() | n(i:int) | f(left:T, right:T) | l(T*)
            module Main:rules() {{ {rules} }}"
        );
        let outcome = Memory::of(&text).analyze(|_, _| ());
        outcome.result.unwrap();
        outcome.warnings.contains("unreachable")
    };
    for (first, second, expected) in covered {
        assert_eq!(
            warns(format!("{first} -> a() {second} -> a()")),
            expected,
            "{first} before {second}"
        );
        assert!(!warns(format!("{first} -> a() if 1 == 2 {second} -> a()")));
    }
}
