//! Lays out the life cycle: states on an ellipse, and a curved arrow for each pair that transitions join.

use indexmap::{IndexMap, IndexSet};
use serde::Serialize;

use super::{CoveredRequirement, RequirementStatus};

const WIDTH: f64 = 960.0;
const HEIGHT: f64 = 620.0;
const BOX: (f64, f64) = (136.0, 28.0);
/// How far an arrow bows to its left, so that the one going back lies apart.
const BOW: f64 = 0.09;

type Point = (f64, f64);

#[derive(Serialize)]
pub struct Diagram<'a> {
    size: Point,
    box_size: Point,
    states: Vec<State<'a>>,
    arrows: Vec<Arrow<'a>>,
}

#[derive(Serialize)]
struct State<'a> {
    name: &'a str,
    centre: Point,
}

#[derive(Serialize)]
struct Arrow<'a> {
    path: String,
    /// The worst of its transitions.
    status: RequirementStatus,
    transitions: Vec<&'a CoveredRequirement>,
}

pub fn of<'a>(requirements: &[&'a CoveredRequirement]) -> Option<Diagram<'a>> {
    let mut names = IndexSet::new();
    let mut pairs: IndexMap<(usize, usize), Vec<&CoveredRequirement>> = IndexMap::new();
    for requirement in requirements {
        let Some((from, to)) = &requirement.transition else {
            continue;
        };
        pairs
            .entry((
                names.insert_full(from.as_str()).0,
                names.insert_full(to.as_str()).0,
            ))
            .or_default()
            .push(requirement);
    }
    let centre = |index: usize| {
        // Evenly spaced downwards rather than by angle, so that the wide boxes never overlap at the top and bottom.
        let turn = index as f64 / names.len() as f64;
        let height = 1.0 - 4.0 * turn.min(1.0 - turn);
        let side = (1.0 - height * height).sqrt().copysign(0.5 - turn);
        (
            (WIDTH / 2.0 + (WIDTH - BOX.0 - 20.0) / 2.0 * side).round(),
            (HEIGHT / 2.0 - (HEIGHT / 2.0 - 50.0) * height).round(),
        )
    };
    let arrow = |((from, to), transitions): ((usize, usize), Vec<&'a CoveredRequirement>)| {
        let urgency =
            |status: &RequirementStatus| (*status == RequirementStatus::Verified, *status);
        let status = transitions
            .iter()
            .map(|transition| transition.status)
            .min_by_key(urgency)
            .unwrap_or(RequirementStatus::Untested);
        Arrow {
            path: if from == to {
                loop_at(centre(from))
            } else {
                curve(centre(from), centre(to))
            },
            status,
            transitions,
        }
    };
    let mut arrows: Vec<Arrow> = pairs.into_iter().map(arrow).collect();
    // What failed is drawn last, on top.
    arrows.sort_by_key(|arrow| std::cmp::Reverse(arrow.status));
    let states = names
        .iter()
        .enumerate()
        .map(|(index, name)| State {
            name,
            centre: centre(index),
        })
        .collect();
    (!arrows.is_empty()).then_some(Diagram {
        size: (WIDTH, HEIGHT),
        box_size: BOX,
        states,
        arrows,
    })
}

fn curve(from: Point, to: Point) -> String {
    let bend = (
        (from.0 + to.0) / 2.0 + (to.1 - from.1) * BOW,
        (from.1 + to.1) / 2.0 - (to.0 - from.0) * BOW,
    );
    let (start, end) = (edge_towards(from, bend), edge_towards(to, bend));
    format!(
        "M{:.0} {:.0} Q{:.0} {:.0} {:.0} {:.0}",
        start.0, start.1, bend.0, bend.1, end.0, end.1
    )
}

/// Where the line from a box's centre to a point leaves the box.
fn edge_towards(centre: Point, point: Point) -> Point {
    let (dx, dy) = (point.0 - centre.0, point.1 - centre.1);
    let scale = ((BOX.0 / 2.0 + 2.0) / dx.abs()).min((BOX.1 / 2.0 + 2.0) / dy.abs());
    (centre.0 + dx * scale, centre.1 + dy * scale)
}

/// On the side of the box that faces away from the middle.
fn loop_at((x, y): Point) -> String {
    let outward = if y < HEIGHT / 2.0 { -1.0 } else { 1.0 };
    let (x, edge) = (
        x + (x - WIDTH / 2.0) / 10.0,
        y + outward * (BOX.1 / 2.0 + 1.0),
    );
    let far = edge + outward * 32.0;
    format!(
        "M{:.0} {edge:.0} C{:.0} {far:.0} {:.0} {far:.0} {:.0} {edge:.0}",
        x - 10.0,
        x - 24.0,
        x + 24.0,
        x + 10.0
    )
}
