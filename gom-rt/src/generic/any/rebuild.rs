//! A term with other children, built through the steps of its operator.

use super::{AnyRef, AnyTerm, TermError};
use crate::sort::{Builder, SlotType, Variadic};
use crate::store::{Datum, Node};

impl<'a> AnyRef<'a> {
    /// The term that its operator builds from `children`, with every hook. A list or a sequence takes
    /// any number, and an option one or none. If they are the children that it has, no hook runs.
    ///
    /// # Errors
    ///
    /// If the number or the sorts of the children do not fit the operator.
    pub fn with_children(
        self,
        children: impl IntoIterator<Item = impl Into<AnyTerm>>,
    ) -> Result<AnyTerm, TermError> {
        self.with_all(&children.into_iter().map(Into::into).collect::<Vec<_>>())
    }

    fn with_all(self, children: &[AnyTerm]) -> Result<AnyTerm, TermError> {
        let name = self.operator_name().unwrap_or(self.sort_name());
        let check = |index: usize, ty| {
            expect_sort(ty, &children[index], || {
                format!("child {index} of `{name}`")
            })
        };
        if let Some((Builder::List(list), _)) = self.operator() {
            let is_tail = |last: &AnyTerm| !list.is_homogeneous() && last.ty == self.ty;
            let tail = children.last().filter(|last| is_tail(last));
            let heads = &children[..children.len() - usize::from(tail.is_some())];
            (0..heads.len()).try_for_each(|index| check(index, list.element_type()))?;
            let types = children.iter().map(|child| child.ty);
            if !types.eq(self.children().map(|child| child.ty)) {
                let end = match tail {
                    Some(tail) => tail.value.clone().into_node(),
                    None => list.empty().build([]),
                };
                let node = list.prepend(&data(heads), end, |_, _| ());
                return Ok(AnyTerm::new(self.ty, node));
            }
        } else if let Some((container, _)) = self.container() {
            let count = children.len();
            if container.is_option() && count > 1 {
                let message = format!("an option takes one child or none, but got {count}");
                return Err(TermError::new(message));
            }
            if container.is_scope() && count != 1 {
                return Err(TermError::new(format!(
                    "a scope takes one child, but got {count}"
                )));
            }
            (0..count).try_for_each(|index| check(index, container.element))?;
        } else {
            let (arity, count) = (self.children().count(), children.len());
            if arity != count {
                let noun = if arity == 1 { "child" } else { "children" };
                let message = format!("`{name}` takes {arity} {noun}, but got {count}");
                return Err(TermError::new(message));
            }
            let mut old = self.children().enumerate();
            old.try_for_each(|(index, child)| check(index, child.ty))?;
        }
        Ok(self.rebuild(children))
    }

    /// The term with `replacement` at `position`. Every term above it is rebuilt with its hooks.
    ///
    /// # Errors
    ///
    /// If there is no such position, or the subterm there is of another sort.
    pub fn replace_at(
        self,
        position: &[usize],
        replacement: impl Into<AnyTerm>,
    ) -> Result<AnyTerm, TermError> {
        let (parents, old) = self.descend(position)?;
        let new = replacement.into();
        expect_sort(old.ty, &new, || format!("position {position:?}"))?;
        Ok(Self::ascend(parents.into_iter(), old, new))
    }

    /// The terms above `position`, each with the index that leads on, and the term there.
    pub(crate) fn descend(
        self,
        position: &[usize],
    ) -> Result<(Vec<(Self, usize)>, Self), TermError> {
        let (mut parents, mut term) = (Vec::with_capacity(position.len()), self);
        for &index in position {
            parents.push((term, index));
            term = term.children().nth(index).ok_or_else(|| {
                TermError::new(format!(
                    "there is no position {position:?}: the `{}` at {:?} has no child {index}",
                    term.operator_name().unwrap_or(term.sort_name()),
                    &position[..parents.len() - 1]
                ))
            })?;
        }
        Ok((parents, term))
    }

    /// The first of `parents`, or else `new`, once `new` has taken the place of `old` in the last.
    pub(crate) fn ascend(
        mut parents: impl DoubleEndedIterator<Item = (Self, usize)>,
        mut old: Self,
        mut new: AnyTerm,
    ) -> AnyTerm {
        while new.as_any() != old {
            let Some((parent, index)) = parents.next_back() else {
                return new;
            };
            (old, new) = (parent, parent.with_child(index, &new));
        }
        parents.next().map_or(new, |(root, _)| root.to_term())
    }

    /// `child` has the sort of the one that it replaces.
    pub(crate) fn with_child(self, index: usize, child: &AnyTerm) -> AnyTerm {
        let data = self.children().enumerate().map(|(place, old)| {
            if place == index {
                child.value.as_datum()
            } else {
                old.datum
            }
        });
        let node = match self.operator() {
            Some((Builder::Fixed(constructor), _)) => constructor.build(data),
            Some((Builder::List(list), node)) => {
                let heads: Vec<_> = data.take(index + 1).collect();
                list.with_front(node, &heads, None, &mut |_, _| ())
            }
            None => self.with_contents(data),
        };
        AnyTerm::new(self.ty, node)
    }

    /// `children` have the number and the sorts of those that they replace.
    pub(crate) fn rebuild(self, children: &[AnyTerm]) -> AnyTerm {
        let new = || children.iter().map(|child| child.value.as_datum());
        let node = match self.operator() {
            None if self.is_scope() => self.with_contents(new()),
            _ if new().eq(self.children().map(|old| old.datum)) => return self.to_term(),
            Some((Builder::List(_), _)) => {
                return self.rebuild_list(children, None, &mut |_, _| ());
            }
            Some((Builder::Fixed(constructor), _)) => constructor.build(new()),
            None => self.with_contents(new()),
        };
        AnyTerm::new(self.ty, node)
    }

    #[inline(never)]
    fn with_contents<'d>(self, elements: impl Iterator<Item = Datum<'d>>) -> Node {
        let (container, _) = self.container().expect("a builtin value has no children");
        container.build(elements)
    }

    /// This list with `front` for its first children, and `back`, if there is one, for the others.
    /// `record` learns what became of its suffixes.
    pub(crate) fn rebuild_list(
        self,
        front: &[AnyTerm],
        back: Option<&Node>,
        record: &mut dyn FnMut(&Node, &Node),
    ) -> AnyTerm {
        let Some((Builder::List(list), node)) = self.operator() else {
            unreachable!("the term is a list")
        };
        AnyTerm::new(self.ty, list.with_front(node, &data(front), back, record))
    }
}

impl Variadic {
    /// The suffix after the last change is kept as it is.
    fn with_front(
        self,
        mut node: &Node,
        mut front: &[Datum<'_>],
        back: Option<&Node>,
        record: &mut dyn FnMut(&Node, &Node),
    ) -> Node {
        let mut cells = Vec::with_capacity(front.len());
        while let Some((head, tail)) = self.split(node).filter(|_| cells.len() < front.len()) {
            cells.push((node, head));
            node = tail;
        }
        let mut tail = back.unwrap_or(node).clone();
        // A child that has no cell of its own is the last tail.
        if let Some(&last) = front.get(cells.len()).filter(|last| last.node() != node) {
            tail = if self.has_unit() && self.whole().is_none() {
                self.collect([last].into_iter())
            } else {
                last.node().clone()
            };
        }
        front = &front[..cells.len()];
        if tail == *node {
            while let Some((&last, others)) = front.split_last() {
                let (cell, head) = cells[others.len()];
                if last != head {
                    break;
                }
                record(cell, cell);
                (front, node) = (others, cell);
            }
            tail = node.clone();
        }
        self.prepend(front, tail, |index, suffix| record(cells[index].0, suffix))
    }
}

fn data(terms: &[AnyTerm]) -> Vec<Datum<'_>> {
    terms.iter().map(|term| term.value.as_datum()).collect()
}

pub(super) fn expect_sort(
    expected: SlotType,
    found: &AnyTerm,
    place: impl FnOnce() -> String,
) -> Result<(), TermError> {
    if expected == found.ty {
        return Ok(());
    }
    let name = |ty: SlotType| match ty.module() {
        module if expected.name() == found.ty.name() && module != ty.name() => {
            format!("{module}.{}", ty.name())
        }
        _ => ty.name().to_owned(),
    };
    Err(TermError::new(format!(
        "{} must be of the sort {}, not {}",
        place(),
        name(expected),
        name(found.ty)
    )))
}

impl AnyTerm {
    /// Panics unless this, a rule's result, can take the place of `subject`.
    #[inline]
    pub(crate) fn instead_of(self, subject: AnyRef<'_>) -> Self {
        if let Err(error) = expect_sort(subject.ty, &self, || "the result of a rule".to_owned()) {
            panic!("{error}");
        }
        // Only a slot knows how its `extern` type was declared.
        let ty = subject.ty;
        Self { ty, ..self }
    }
}
