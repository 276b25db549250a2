//! The geometry of a chart over time, for the page to draw as SVG.

use std::fmt::Write;

use serde::Serialize;

use super::figures::{Percentiles, Point, rounded};

/// The plotting area. The page's `viewBox` leaves room around it for labels.
const WIDTH: f64 = 440.0;
const HEIGHT: f64 = 170.0;

#[derive(Serialize)]
pub(super) struct Chart {
    title: &'static str,
    lines: Vec<Line>,
    x_ticks: Vec<Tick>,
    y_ticks: Vec<Tick>,
    /// Where the drop is.
    marker: Option<f64>,
}

#[derive(Serialize)]
struct Line {
    label: &'static str,
    path: String,
}

#[derive(Serialize)]
struct Tick {
    position: f64,
    label: String,
}

/// A label, and how to get the value from a slice.
type Series = (&'static str, fn(&Point) -> Option<f64>);

/// Throughput and latency. `marker` is a time to draw a line at.
pub(super) fn pair(points: &[Point], marker: Option<f64>) -> Vec<Chart> {
    fn latency(point: &Point, pick: fn(Percentiles) -> f64) -> Option<f64> {
        point.latency_ms.map(pick)
    }
    let mut throughput: Vec<Series> = vec![("answered", |point| Some(point.per_second))];
    if points.iter().any(|point| point.errors > 0) {
        throughput.push(("errors", |point| Some(point.errors as f64 / point.seconds)));
    }
    let latencies: [Series; 2] = [
        ("p99", |point| latency(point, |all| all.p99)),
        ("p50", |point| latency(point, |all| all.p50)),
    ];
    let charts = [
        ("Commands a second", &throughput[..]),
        ("Latency in ms, by when commands were due", &latencies[..]),
    ];
    charts
        .into_iter()
        .filter_map(|(title, series)| Chart::new(title, points, series, marker))
        .collect()
}

impl Chart {
    fn new(
        title: &'static str,
        points: &[Point],
        series: &[Series],
        marker: Option<f64>,
    ) -> Option<Self> {
        let (start, end) = (
            points.first()?.time,
            points.last().map(|last| last.time + last.seconds)?,
        );
        let highest = series
            .iter()
            .flat_map(|(_, value)| points.iter().filter_map(value))
            .fold(0.01, f64::max);
        let top = (highest / step(highest)).ceil() * step(highest);
        let x = |time: f64| (time - start) / (end - start) * WIDTH;
        let y = |value: f64| HEIGHT - value / top * HEIGHT;
        let line = |(label, value): &Series| {
            let (mut path, mut verb) = (String::new(), 'M');
            for point in points {
                let Some(value) = value(point) else {
                    verb = 'M';
                    continue;
                };
                let _ = write!(
                    path,
                    "{verb}{:.1} {:.1}H{:.1}",
                    x(point.time),
                    y(value),
                    x(point.time + point.seconds)
                );
                verb = 'L';
            }
            Line { label, path }
        };
        Some(Self {
            title,
            lines: series.iter().map(line).collect(),
            x_ticks: ticks(start, end, step(end - start), x),
            y_ticks: ticks(0.0, top, step(highest), y),
            marker: marker
                .filter(|time| (start..=end).contains(time))
                .map(|time| rounded(x(time))),
        })
    }
}

/// One, two or five times a power of ten, so that `span` holds at most five.
fn step(span: f64) -> f64 {
    let power = 10_f64.powf((span / 5.0).log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .find(|factor| factor * power * 5.0 >= span)
        .unwrap_or(10.0)
        * power
}

fn ticks(from: f64, to: f64, step: f64, place: impl Fn(f64) -> f64) -> Vec<Tick> {
    let multiples = (from / step).ceil() as i64..=(to / step + 1e-9).floor() as i64;
    multiples
        .map(|multiple| multiple as f64 * step)
        .map(|value| Tick {
            position: rounded(place(value)),
            label: rounded(value).to_string(),
        })
        .collect()
}
