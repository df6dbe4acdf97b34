//! Seeded runs of quickcheck.

use std::any::type_name;
use std::cell::RefCell;
use std::fmt::{self, Debug};
use std::panic::{AssertUnwindSafe, catch_unwind};

use quickcheck::{Arbitrary, Gen, QuickCheck};

use crate::generate::Generate;

/// The bits in a long integer: enough for some dozens of Lehmer steps.
const SIZE: usize = 2000;

/// A law that does not hold, with the smallest values found that break it.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The name of the type.
    pub ring: &'static str,
    /// What should have held.
    pub law: &'static str,
    /// The values a, b and c, as `Debug` shows them.
    pub values: [String; 3],
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [a, b, c] = &self.values;
        write!(f, "{} breaks the law \"{}\" for a = {a}, b = {b}, c = {c}", self.ring, self.law)
    }
}

/// The same as `Display`, since this is what a failing test prints.
impl Debug for Violation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Violation {}

/// Three values of one ring.
#[derive(Clone, Debug)]
struct Case<T>([T; 3]);

impl<T: Generate> Arbitrary for Case<T> {
    fn arbitrary(g: &mut Gen) -> Self {
        let a = T::generate(g);
        let [b, c] =
            [(); 2].map(|()| if u8::arbitrary(g) % 32 == 7 { a.clone() } else { a.generate_like(g) });
        Self([a, b, c])
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let values = self.0.clone();
        Box::new((0..3).flat_map(move |index| {
            let values = values.clone();
            values[index].simpler().into_iter().map(move |simpler| {
                let mut values = values.clone();
                values[index] = simpler;
                Self(values)
            })
        }))
    }
}

type Property<T> = fn(&[T; 3]) -> Result<(), &'static str>;

/// quickcheck runs plain functions and returns only text, so the property and its latest failure pass here.
struct Run {
    property: Box<dyn std::any::Any>,
    violation: Option<Violation>,
}

thread_local!(static RUNS: RefCell<Vec<Run>> = const { RefCell::new(Vec::new()) });

fn holds<T: Generate>(Case(values): Case<T>) -> bool {
    let property = RUNS.with_borrow(|runs| runs.last()?.property.downcast_ref::<Property<T>>().copied());
    let property = property.expect("the innermost run is of this type");
    let Err(law) = catch_unwind(AssertUnwindSafe(|| property(&values))).unwrap_or(Err("nothing panics"))
    else {
        return true;
    };
    let violation =
        Violation { ring: type_name::<T>(), law, values: values.map(|value| format!("{value:?}")) };
    RUNS.with_borrow_mut(|runs| runs.last_mut().map(|run| run.violation = Some(violation)));
    false
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name)
        .map_or(default, |text| text.parse().unwrap_or_else(|_| panic!("{name} must be a whole number")))
}

/// Checks a `property` of your own on three generated values at a time. It returns the name of a law that
/// they break.
///
/// ```
/// let result = bezout_laws::check::<i64>(|[a, _, _]| if *a < 1000 { Ok(()) } else { Err("a is small") });
/// assert_eq!(result.unwrap_err().values, ["1000", "0", "0"]);
/// ```
///
/// # Errors
///
/// If the property fails or panics.
///
/// # Panics
///
/// If `BEZOUT_LAWS_CASES` or `BEZOUT_LAWS_SEED` is set to something other than a whole number.
pub fn check<T: Generate>(property: fn(&[T; 3]) -> Result<(), &'static str>) -> Result<(), Violation> {
    let (cases, seed) = (setting("BEZOUT_LAWS_CASES", 100), setting("BEZOUT_LAWS_SEED", 0));
    RUNS.with_borrow_mut(|runs| runs.push(Run { property: Box::new(property), violation: None }));
    let mut runner = QuickCheck::new().rng(Gen::from_size_and_seed(SIZE, seed)).tests(cases).max_tests(cases);
    let passed = runner.quicktest(holds::<T> as fn(Case<T>) -> bool).is_ok();
    let violation = RUNS.with_borrow_mut(Vec::pop).and_then(|run| run.violation);
    assert_eq!(passed, violation.is_none());
    violation.map_or(Ok(()), Err)
}
