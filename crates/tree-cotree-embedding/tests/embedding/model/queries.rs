//! Random questions to a survey and to the naive view with the same spanning tree.

use planarity_oracle::{Rng64, plane};
use rand::Rng;
use rand::seq::IndexedRandom;
use tree_cotree_embedding::Error;
use tree_cotree_embedding::survey::{Corner, GraphKind, Node, Survey, View};

use super::twin::Twin;

pub(crate) fn compare(twin: &mut Twin, rng: &mut Rng64) {
    let darts = twin.naive.darts();
    let Some(&first) = darts.choose(rng) else { return };
    let component: Vec<usize> = twin.naive.reach([first], &[]).into_iter().collect();
    let other = *darts.choose(rng).unwrap();
    let [u, v] = [first, other].map(|dart| twin.real.source(twin.dart(dart)).unwrap());
    assert_eq!(twin.real.connected(u, v), Ok(component.contains(&other)));

    // The tree is read from a copy, so that the questions meet whatever is pending.
    let mut copy = twin.real.clone();
    let survey = copy.survey(u).unwrap();
    let naive = twin.naive.view(|edge| {
        survey.corner(twin.dart(2 * edge)).is_ok_and(|dart| survey.view().is_in_tree(dart))
    });

    let mut real = std::mem::take(&mut twin.real);
    let survey = real.survey(twin.dart(first)).unwrap();
    assert_eq!(
        survey.corner(twin.dart(other)).err(),
        (!component.contains(&other)).then_some(Error::DifferentComponents)
    );
    assert_eq!(survey.vertex_id(survey.vertex(u).unwrap()), u);
    let mut questioner = Questioner { twin, survey: &survey, component: &component, rng };
    for _ in 0..4 {
        questioner.ask(survey.view(), &naive);
        questioner.ask(survey.view().dual(), &naive.dual());
    }
    twin.real = real;
}

struct Questioner<'a, 'b> {
    twin: &'b Twin,
    survey: &'a Survey<'a>,
    component: &'b [usize],
    rng: &'b mut Rng64,
}

impl<'a> Questioner<'a, '_> {
    fn corner(&self, number: usize) -> Corner<'a> {
        self.survey.corner(self.twin.dart(number)).unwrap()
    }

    fn number(&self, corner: Corner<'a>) -> usize {
        self.twin.number(self.survey.dart(corner))
    }

    fn ask<S: GraphKind>(&mut self, real: View<'a, S>, naive: &plane::View) {
        let [a, b, c, d] = [0; 4].map(|_| *self.component.choose(self.rng).unwrap());
        let b = if self.rng.random_ratio(1, 10) { a } else { b };
        let node = |number| real.node(self.corner(number));
        let face = |number| real.face(self.corner(number));
        let name = |node: Node<'a, S>| naive.node(self.number(node.corner()));

        assert_eq!(name(node(a)), naive.node(a));
        assert_eq!(node(a) == node(b), naive.node(a) == naive.node(b));
        assert_eq!(node(a).has_corner(self.corner(b)), naive.node(a) == naive.node(b));
        assert_eq!(self.number(real.rev(self.corner(a))), a ^ 1);
        assert_eq!(Some(real.distance(self.corner(a), self.corner(b))), naive.distance(a, b));
        assert_eq!(
            real.step(node(a), node(b)).map(|dart| self.number(dart)),
            naive.path(a, b).first().copied()
        );
        assert_eq!(name(real.meet(node(a), node(b), node(c))), naive.meet(a, b, c));

        let touch = real.touch(node(a), face(c)).map(|corner| self.number(corner));
        assert_eq!(touch.is_some(), naive.search(a, a, Some(c), None).is_some());
        assert!(touch.is_none_or(
            |corner| (naive.node(corner), naive.face(corner)) == (naive.node(a), naive.face(c))
        ));

        let faces_at = |number| {
            let corners = self
                .component
                .iter()
                .filter(move |&&corner| naive.node(corner) == naive.node(number));
            corners.map(|&corner| naive.face(corner)).collect::<Vec<_>>()
        };
        let link =
            real.linkable(node(a), node(b)).map(|pair| pair.map(|corner| self.number(corner)));
        let faces_at_b = faces_at(b);
        assert_eq!(link.is_some(), faces_at(a).iter().any(|face| faces_at_b.contains(face)));
        if let Some([at_a, at_b]) = link {
            assert_eq!(
                [naive.node(at_a), naive.node(at_b), naive.face(at_a)],
                [naive.node(a), naive.node(b), naive.face(at_b)]
            );
        }

        let mut searches = vec![
            (a, b, Some(c), None),
            (a, b, None, Some(c)),
            (a, b, Some(c), Some(c)),
            (a, b, None, None),
        ];
        // Two faces are sought along the cycle of an edge on the dual path between them.
        searches.extend(
            naive
                .dual()
                .path(d, c)
                .choose(self.rng)
                .map(|&dart| (dart ^ 1, dart, Some(c), Some(d))),
        );
        for (start, end, right, left) in searches {
            let face = |number| real.face(self.corner(number));
            let found =
                real.search(self.corner(start), self.corner(end), right.map(face), left.map(face));
            assert_eq!(
                found.map(|pair| pair.map(|corner| self.number(corner))),
                naive.search(start, end, right, left)
            );
        }
    }
}
