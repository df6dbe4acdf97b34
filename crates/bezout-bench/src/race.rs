//! One row: several contenders on the same inputs, taking turns.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Rounds go on until a row has taken this long, or has had the most.
const ROW_TIME: Duration = Duration::from_secs(3);
const LEAST_ROUNDS: usize = 3;
const MOST_ROUNDS: usize = 25;

struct Contender<'a> {
    name: &'static str,
    /// Whether the ratio is taken against it.
    rival: bool,
    run: Box<dyn Fn() + 'a>,
    best: Duration,
}

pub struct Race<'a, A> {
    answers: Vec<A>,
    contenders: Vec<Contender<'a>>,
}

impl<'a, A: PartialEq> Race<'a, A> {
    /// Starts with our own `call`, whose results, through `answer`, the others must match.
    pub fn new<I, R>(inputs: &'a [I], call: impl Fn(&I) -> R + 'a, answer: impl Fn(R) -> A) -> Self {
        let answers = inputs.iter().map(|input| answer(call(input))).collect();
        let run = Box::new(move || inputs.iter().for_each(|input| _ = black_box(call(black_box(input)))));
        Self {
            answers,
            contenders: vec![Contender { name: "bezout", rival: false, run, best: Duration::MAX }],
        }
    }

    pub fn against<I: 'a, R>(
        mut self,
        name: &'static str,
        inputs: Vec<I>,
        call: impl Fn(&I) -> R + 'a,
        answer: impl Fn(R) -> A,
    ) -> Self {
        assert!(
            inputs.iter().zip(&self.answers).all(|(input, ours)| answer(call(input)) == *ours),
            "{name} has another result"
        );
        let run = Box::new(move || inputs.iter().for_each(|input| _ = black_box(call(black_box(input)))));
        self.contenders.push(Contender { name, rival: true, run, best: Duration::MAX });
        self
    }

    /// Leaves the latest contender out of the ratio.
    pub fn only_shown(mut self) -> Self {
        self.contenders.last_mut().expect("there is a contender").rival = false;
        self
    }

    /// Prints the row, with each contender's best time for one input.
    pub fn print(mut self, job: &str, target: Option<f64>) {
        let start = Instant::now();
        for _ in (0..MOST_ROUNDS).take_while(|&round| round < LEAST_ROUNDS || start.elapsed() < ROW_TIME) {
            for contender in &mut self.contenders {
                let start = Instant::now();
                (contender.run)();
                contender.best = contender.best.min(start.elapsed());
            }
        }
        let seconds = |contender: &Contender| contender.best.as_secs_f64() / self.answers.len() as f64;
        let (ours, peers) = self.contenders.split_first().expect("there is a contender");
        let ratio =
            peers.iter().filter(|peer| peer.rival).map(seconds).fold(f64::INFINITY, f64::min) / seconds(ours);
        let others: Vec<_> =
            peers.iter().map(|peer| format!("{} {}", peer.name, time(seconds(peer)))).collect();
        let verdict = target.map_or(String::new(), |target| {
            format!("{target:.1}{}", if ratio < target { " (missed)" } else { "" })
        });
        println!("| {job} | {} | {} | {ratio:.2} | {verdict} |", time(seconds(ours)), others.join(", "));
    }
}

/// Three significant digits and a unit.
pub fn time(seconds: f64) -> String {
    let (unit, scale) = [("s", 1.0), ("ms", 1e3), ("µs", 1e6)]
        .into_iter()
        .find(|(_, scale)| seconds * scale >= 1.0)
        .unwrap_or(("ns", 1e9));
    let value = seconds * scale;
    format!("{value:.*} {unit}", 2 - (value.log10().clamp(0.0, 2.0) as usize))
}

/// The best of a few runs, in seconds.
pub fn best_time<T>(mut work: impl FnMut() -> T) -> f64 {
    let start = Instant::now();
    let runs = (0..MOST_ROUNDS)
        .take_while(|&round| round < LEAST_ROUNDS || start.elapsed() < ROW_TIME / 10)
        .map(|_| {
            let start = Instant::now();
            black_box(work());
            start.elapsed().as_secs_f64()
        });
    runs.fold(f64::INFINITY, f64::min)
}
