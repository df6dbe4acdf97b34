//! From the setting, known at run time, to a type. Each macro evaluates `$body` with `$T` named.

/// Names the field of coefficients.
macro_rules! in_field {
    ($setting:expr, $F:ident => $body:expr) => {{
        use bezout::{BigRational, Complex, Eisenstein, Residue};
        use $crate::arguments::Scalars;
        match $setting.scalars {
            _ if $setting.field.is_some() => $crate::commands::rings::with_type!($F = Residue, $body),
            Some(Scalars::Gaussian) => $crate::commands::rings::with_type!($F = Complex<BigRational>, $body),
            Some(Scalars::Eisenstein) => $crate::commands::rings::with_type!($F = Eisenstein<BigRational>, $body),
            _ => $crate::commands::rings::with_type!($F = BigRational, $body),
        }
    }};
}

/// Names the integers of that field, where there is no `--mod`.
macro_rules! in_integers {
    ($setting:expr, $T:ident => $body:expr) => {{
        use bezout::{BigInt, Complex, Eisenstein};
        use $crate::arguments::Scalars;
        match $setting.scalars {
            Some(Scalars::Gaussian) => $crate::commands::rings::with_type!($T = Complex<BigInt>, $body),
            Some(Scalars::Eisenstein) => $crate::commands::rings::with_type!($T = Eisenstein<BigInt>, $body),
            _ => $crate::commands::rings::with_type!($T = BigInt, $body),
        }
    }};
}

/// Names a Euclidean domain: the integers, or the polynomials over the field.
macro_rules! in_domain {
    ($setting:expr, $T:ident => $body:expr) => {
        if $setting.is_polynomial() {
            $crate::commands::rings::in_field!($setting, F => $crate::commands::rings::with_type!($T = bezout::Poly<F>, $body))
        } else {
            $crate::commands::rings::in_integers!($setting, $T => $body)
        }
    };
}

/// Binds the operands as polynomials: over the integers if they allow it, and else over the field.
macro_rules! with_polynomials {
    ($setting:expr, $values:ident => $body:expr) => {{
        let integral = match $setting.field {
            Some(_) => None,
            None => $crate::commands::rings::in_integers!($setting, T => {
                match $setting.integral_values::<bezout::Poly<T>>()? {
                    Some($values) => Some($body),
                    None => None,
                }
            }),
        };
        match integral {
            Some(result) => result,
            None => $crate::commands::rings::in_field!($setting, F => {
                let $values = $setting.values::<bezout::Poly<F>>()?;
                $body
            }),
        }
    }};
}

macro_rules! with_type {
    ($T:ident = $type:ty, $body:expr) => {{
        type $T = $type;
        $body
    }};
}

pub(super) use {in_domain, in_field, in_integers, with_polynomials, with_type};
