//! The word after the colon of a hook.

use crate::model::TheoryKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HookKind {
    /// Rust code that a constructor runs.
    Make(Moment, Builder),
    /// Rust code that sees a whole list.
    MakeAll,
    Rules,
    Laws,
    Equations,
    /// `None` is `Free`.
    Theory(Option<TheoryKind>),
    Memo,
    Attribute,
    Located,
    Block,
    Import,
    Interface,
    Mapping,
    JavaBlock,
    GraphRules,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    Before,
    Main,
    After,
}

/// Which of an operator's constructors a hook is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builder {
    Fixed,
    Insert,
    Empty,
}

impl HookKind {
    pub const ALL: &[(&str, Self)] = &[
        ("make", Self::Make(Moment::Main, Builder::Fixed)),
        ("make_before", Self::Make(Moment::Before, Builder::Fixed)),
        ("make_after", Self::Make(Moment::After, Builder::Fixed)),
        ("make_insert", Self::Make(Moment::Main, Builder::Insert)),
        (
            "make_before_insert",
            Self::Make(Moment::Before, Builder::Insert),
        ),
        (
            "make_after_insert",
            Self::Make(Moment::After, Builder::Insert),
        ),
        ("make_empty", Self::Make(Moment::Main, Builder::Empty)),
        ("make_all", Self::MakeAll),
        ("rules", Self::Rules),
        ("laws", Self::Laws),
        ("equations", Self::Equations),
        ("Free", Self::Theory(None)),
        ("FL", Self::Theory(Some(TheoryKind::Fl))),
        ("AU", Self::Theory(Some(TheoryKind::Au))),
        ("AC", Self::Theory(Some(TheoryKind::Ac))),
        ("ACU", Self::Theory(Some(TheoryKind::Acu))),
        ("memo", Self::Memo),
        ("attribute", Self::Attribute),
        ("located", Self::Located),
        ("block", Self::Block),
        ("import", Self::Import),
        ("interface", Self::Interface),
        ("mapping", Self::Mapping),
        ("javablock", Self::JavaBlock),
        ("graphrules", Self::GraphRules),
    ];

    pub fn named(name: &str) -> Option<Self> {
        let found = Self::ALL.iter().find(|(spelling, _)| *spelling == name);
        found.map(|&(_, kind)| kind)
    }

    pub fn name(self) -> &'static str {
        let found = Self::ALL.iter().find(|(_, kind)| *kind == self);
        found.map_or("", |&(name, _)| name)
    }

    /// Whether the body is lexed as Gom, and not as Rust.
    pub fn holds_gom(self) -> bool {
        matches!(
            self,
            Self::Rules | Self::Laws | Self::Equations | Self::GraphRules
        )
    }
}
