//! Notes on how the letters in the operands were read, where their writer may have meant another.

use bezout::Symbol;

use crate::arguments::Scalars;
use crate::failure::note;
use crate::input::Shape;
use crate::setting::Setting;

/// What a letter is also known for.
fn other_meaning(letter: &str, shape: Shape) -> Option<&'static str> {
    match letter {
        "J" => Some("For the imaginary unit, write i or j"),
        "w" => Some("For ω, add --ring eisenstein"),
        "π" | "𝜋" => Some("Only cf and approx know the number, and only alone"),
        "e" | "E" if shape == Shape::Number => Some("Only e alone is Euler's number"),
        _ => None,
    }
}

/// Whether a text has a number such as `2e+1`.
fn has_signed_exponent(text: &str, letter: u8) -> bool {
    text.as_bytes()
        .windows(4)
        .any(|run| matches!(run, [b'0'..=b'9', own, b'+' | b'-', b'0'..=b'9'] if *own == letter))
}

/// The parser refuses `2e+1` beside a variable e, but sees only one operand at a time.
pub(crate) fn on_exponents(setting: &Setting) {
    for letter in setting.variables.iter().filter(|name| name.eq_ignore_ascii_case("e")) {
        let mut operands = setting.symbols().map(|(operand, _)| operand);
        if let Some(operand) =
            operands.find(|operand| has_signed_exponent(&operand.text, letter.as_bytes()[0]))
        {
            note(format!(
                "{}: {letter} between digits is a power of ten. For the variable, put * before it",
                operand.origin
            ));
        }
    }
}

/// `ring` is that of the answer, if there is one.
pub(crate) fn on_ring(setting: &Setting, ring: Option<&str>) {
    let shape = setting.shape;
    let (letter, ring) =
        (setting.variable(), ring.map(|ring| format!(", so the ring is {ring}")).unwrap_or_default());
    let is_constant = |symbols: &[Symbol]| {
        !symbols.iter().any(|symbol| matches!(symbol, Symbol::Variable(_) | Symbol::Name))
    };
    let constants = setting.symbols().filter(|(_, symbols)| is_constant(symbols)).count();
    if shape == Shape::System {
        if setting.symbols().any(|(_, symbols)| symbols.contains(&Symbol::ImaginaryUnit)) {
            note(format!("i and j are the imaginary unit and no unknowns{ring}"));
        }
    } else if setting.prime.is_some() {
        if constants == setting.symbols().count() && setting.scalars != Some(Scalars::Binary) {
            note(
                "with --mod, a number is a constant polynomial. To read its bits as coefficients, use --ring binary",
            );
        }
    } else if setting.variables.len() > 1 {
        // Among several variables, w is an ordinary one.
        let mut others = setting.variables.iter().filter(|name| *name != "w");
        if let Some((letter, advice)) = others.find_map(|name| Some((name, other_meaning(name, shape)?))) {
            note(format!("{letter} is read as a variable{ring}. {advice}"));
        } else if constants > 0 && shape == Shape::Values && !ring.is_empty() {
            note(format!("the letters are read as variables{ring}"));
        }
    } else if matches!(shape, Shape::Polynomials | Shape::Equation) {
    } else if setting.is_polynomial() {
        match other_meaning(letter, shape) {
            Some(advice) => note(format!("{letter} is read as a variable{ring}. {advice}")),
            None if constants > 0 && shape != Shape::Matrix => {
                note(format!("{letter} is read as a variable{ring}"))
            }
            None => {}
        }
    } else if let [(unit, _)] =
        &setting.symbols().filter(|(_, symbols)| !symbols.is_empty()).collect::<Vec<_>>()[..]
        && setting.count() > 1
        && shape != Shape::Matrix
        && unit.text.trim_start_matches('-').parse::<char>().is_ok()
    {
        note(format!("{}: {} is read as a number{ring}", unit.origin, unit.text));
    }
}
