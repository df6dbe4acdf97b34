//! Euclidean rhythms: the quotients of Euclid's algorithm spread beats as evenly as can be.

/// Deals the rests out among the beats, then those groups among what is left over, and so on.
fn rhythm(beats: u8, length: u8) -> String {
    let (mut dealt, mut receiving) = (".".to_owned(), "x".to_owned());
    for step in bezout::steps(&(length - beats), &beats) {
        let share = dealt.repeat(step.quotient as usize);
        let group = if dealt == "." { receiving + &share } else { share + &receiving };
        if step.remainder <= 1 {
            return group.repeat(step.divisor as usize) + &dealt.repeat(step.remainder as usize);
        }
        (dealt, receiving) = (group, dealt);
    }
    ".".repeat(length.into())
}

fn main() {
    for (name, beats, length) in
        [("tresillo", 3, 8), ("cinquillo", 5, 8), ("bossa nova", 5, 16), ("bell pattern", 7, 12)]
    {
        println!("{name:12} {beats} in {length:2}  {}", rhythm(beats, length));
    }
}
