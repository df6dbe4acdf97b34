//! A search for inputs that cost far more time or memory than they and their answers warrant.
//!
//! Each operation runs on each shape of operands, with several seeds, at a size and at ten times that size. Every
//! trial has a process of its own, so one that hangs or exhausts memory is listed and the search goes on.

mod catalogue;
mod matrix;
mod mpoly;
mod shapes;
mod size;

use std::process::Command;
use std::time::Instant;

use catalogue::{Trial, catalogue};

use crate::memory::peak_mib;
use crate::race::time;

const SEEDS: u64 = 5;
const LIMITS: &str = "ulimit -t 20; ulimit -v 2000000";

/// Shorter times are never listed.
const NOTICEABLE_SECONDS: f64 = 0.02;

/// How many times worse than expected a trial must be to be listed.
const FAR: f64 = 4.0;

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    mib: f64,
    /// The bits in the operands and the answer together.
    bits: f64,
    answer_bits: f64,
}

/// The costs of one shape for each seed, by rising time: at the size, and at ten times it.
type Costs = [Vec<Cost>; 2];

/// Runs one trial in this process, and prints its cost for each seed.
pub fn run_one(index: &str, scale: &str) {
    let trial = &catalogue()[index.parse::<usize>().expect("an index")];
    let begun = Instant::now();
    for seed in (0..SEEDS).take_while(|_| begun.elapsed().as_secs() < 2) {
        let call = (trial.prepare)(seed, scale.parse().expect("a scale"));
        let (mut seconds, mut bits) = (0.0, [0; 2]);
        let mib = peak_mib(|| {
            let start = Instant::now();
            bits = call();
            seconds = start.elapsed().as_secs_f64();
        });
        println!("{seconds} {} {} {}", mib.unwrap_or(0.0), bits[0] + bits[1], bits[1]);
    }
}

fn measure(index: usize, scale: usize) -> Option<Vec<Cost>> {
    let mut shell = Command::new("sh");
    shell
        .args(["-c", &format!("{LIMITS}; exec \"$0\" cliff {index} {scale}")])
        .arg(std::env::current_exe().ok()?);
    let output = shell.output().ok().filter(|output| output.status.success())?;
    let cost = |line: &str| {
        let mut numbers = line.split(' ').map(|number| number.parse().ok());
        Some(Cost {
            seconds: numbers.next()??,
            mib: numbers.next()??,
            bits: numbers.next()??,
            answer_bits: numbers.next()??,
        })
    };
    let mut costs: Vec<Cost> =
        String::from_utf8_lossy(&output.stdout).lines().map(cost).collect::<Option<_>>()?;
    costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    Some(costs)
}

/// What is wrong with these costs, beside those of `random` operands.
fn faults(costs: &Costs, random: &Costs) -> Vec<String> {
    let medians = |costs: &Costs| costs.each_ref().map(|seeds| seeds[seeds.len() / 2]);
    let ([small, large], [random_small, random_large]) = (medians(costs), medians(random));
    let worst = costs[1][costs[1].len() - 1];
    let larger = |cost: Cost, other: Cost| {
        (cost.bits / other.bits).max(cost.answer_bits / other.answer_bits.max(256.0))
    };
    // Fast products take 15 to 20 times as long for ten times the bits.
    let due_growth = larger(large, small).powf(1.3).max(random_large.seconds / random_small.seconds);
    let due_seconds = random_large.seconds * larger(large, random_large).max(1.0).powf(1.3);
    let timed = [
        (worst.seconds, worst.seconds / large.seconds, "the median seed's time"),
        (large.seconds, large.seconds / small.seconds / due_growth, "the growth that is due"),
        (large.seconds, large.seconds / due_seconds.max(large.bits * 2e-9), "the time of random operands"),
    ];
    let slow = timed.into_iter().filter(|&(seconds, excess, _)| seconds > NOTICEABLE_SECONDS && excess > FAR);
    let mut faults: Vec<_> =
        slow.map(|(seconds, excess, measure)| format!("{}, {excess:.0}× {measure}", time(seconds))).collect();
    let own_mib = worst.bits / f64::from(1 << 23);
    if worst.mib > 64.0 + 16.0 * FAR * own_mib {
        faults.push(format!("{:.0} MiB for {own_mib:.1} MiB of operands and answer", worst.mib));
    }
    faults
}

/// Lists the cliffs among the trials whose name has `word`, and returns how many there are.
pub fn run(word: &str) -> usize {
    let (trials, mut random, mut counts) = (catalogue(), None, [0, 0]);
    let is_wanted = |trial: &Trial| trial.operation.contains(word);
    for (index, trial) in trials.iter().enumerate().filter(|(_, trial)| is_wanted(trial)) {
        let costs = measure(index, 1).and_then(|small| Some([small, measure(index, 10)?]));
        if trial.is_random {
            random.clone_from(&costs);
        }
        let found = match &costs {
            Some(costs) => faults(costs, random.as_ref().unwrap_or(costs)),
            None => vec![format!("failed under `{LIMITS}`")],
        };
        if !found.is_empty() {
            println!("{}, {}: {}", trial.operation, trial.shape, found.join("; "));
        }
        counts = [counts[0] + 1, counts[1] + usize::from(!found.is_empty())];
    }
    println!("{} trials, {} listed", counts[0], counts[1]);
    counts[1]
}
