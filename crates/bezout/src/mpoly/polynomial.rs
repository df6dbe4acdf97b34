//! The type, and the ways to build it and take it apart.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};

use bezout_kernel::sparse::{Layout, Monomials};

use super::error::MPolyError;
use super::names::Variables;
use super::terms::{Terms, aligned};
use crate::poly::Poly;
use crate::text::is_name;
use crate::traits::{Ring, RingExt, exactly};

/// A sparse polynomial in named variables, with coefficients in `R`.
///
/// Values with different variables mix freely. Variables sort by name, with runs of digits compared as numbers, and
/// terms sort lexicographically, the first variable highest. Over any [`Coefficient`](crate::Coefficient) ring there
/// is a gcd. The operators work by value and by reference, and panic if a coefficient does not fit `R` or an
/// exponent does not fit a `u32`.
///
/// ```
/// use bezout::{BigInt, MPoly, gcd};
///
/// let f: MPoly<BigInt> = "(x + alpha)^2 (x - 2y)".parse()?;
/// let g: MPoly<BigInt> = "x^2 - alpha^2".parse()?;
/// assert_eq!(gcd(&f, &g).to_string(), "alpha + x");
/// # Ok::<(), bezout::ParseError>(())
/// ```
#[derive(Clone)]
pub struct MPoly<R> {
    /// Some of them may not occur.
    pub(super) variables: Variables,
    pub(super) terms: Terms<R>,
    /// Names the ring of coefficients even when there are none.
    pub(super) zero: R,
}

impl<R: Ring> MPoly<R> {
    /// The sum of `terms` in any order, each a coefficient and an exponent for each of the `variables`.
    ///
    /// ```
    /// let f = bezout::MPoly::from_terms(&["y", "x"], [(3, [1, 2]), (-1, [0, 0])])?;
    /// assert_eq!(f.to_string(), "3*x^2*y - 1");
    /// # Ok::<(), bezout::MPolyError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a name is bad or repeated, a term has the wrong number of exponents, or a sum does not fit. Over a ring that
    /// is chosen at run time there must be a term, though it may be zero.
    pub fn from_terms<E: AsRef<[u32]>>(
        variables: &[&str],
        terms: impl IntoIterator<Item = (R, E)>,
    ) -> Result<Self, MPolyError> {
        let (coefficients, exponents): (Vec<R>, Vec<E>) = terms.into_iter().unzip();
        let (variables, monomials) = packed(variables, &exponents.iter().map(E::as_ref).collect::<Vec<_>>())?;
        let zero = coefficients.first().map(R::zero_like).or_else(R::RING_HOOKS.zero);
        let zero = zero.ok_or(MPolyError::UnknownRing)?;
        let unsorted = &Self { variables, terms: Terms { monomials, coefficients }, zero };
        exactly!(R: Ring, collected(unsorted: MPoly<R>) -> MPoly<R>).ok_or(MPolyError::Overflow)
    }

    /// A polynomial in one `variable`.
    ///
    /// ```
    /// let f = bezout::MPoly::from_poly(&bezout::Poly::new(vec![1, 0, 2]), "t")?;
    /// assert_eq!(f.to_string(), "2*t^2 + 1");
    /// # Ok::<(), bezout::MPolyError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the name is bad, or the degree does not fit a `u32`.
    pub fn from_poly(poly: &Poly<R>, variable: &str) -> Result<Self, MPolyError> {
        let degree = u32::try_from(poly.degree().unwrap_or(0)).map_err(|_| MPolyError::Overflow)?;
        let terms = Terms::of_dense(Layout::new(1, degree), 0, poly.coefficients().to_vec());
        Ok(Self::new(checked_names(&[variable])?, terms, poly.leading_coefficient().zero_like()))
    }

    /// The same polynomial as a dense one, unless it has several variables.
    ///
    /// ```
    /// let f: bezout::MPoly<i32> = "(t + u)^2 - u^2 - 2t*u".parse()?;
    /// assert_eq!(f.to_poly(), Some(bezout::Poly::new(vec![0, 0, 1])));
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn to_poly(&self) -> Option<Poly<R>> {
        let coefficients = match self.occurring()[..] {
            [] => self.terms.coefficients.clone(),
            [variable] => self.terms.to_dense(variable),
            _ => return None,
        };
        Some(Poly::with_zero(self.zero.clone(), coefficients))
    }

    /// The variables that occur, in order.
    ///
    /// ```
    /// assert_eq!("x10 + x9 + a - a".parse::<bezout::MPoly<i32>>()?.variables(), ["x9", "x10"]);
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn variables(&self) -> Vec<&str> {
        self.occurring().into_iter().map(|variable| &*self.variables[variable]).collect()
    }

    /// The non-zero terms from the highest, each a coefficient and the exponents of the [`variables`](Self::variables).
    ///
    /// ```
    /// let f: bezout::MPoly<i32> = "5 - x^1000000*y".parse()?;
    /// assert_eq!(f.terms().collect::<Vec<_>>(), [(&-1, vec![1000000, 1]), (&5, vec![0, 0])]);
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&R, Vec<u32>)> {
        let (occurring, layout) = (self.occurring(), self.terms.layout());
        self.terms.monomials.iter().zip(&self.terms.coefficients).map(move |(monomial, coefficient)| {
            let exponents = layout.unpack(monomial);
            (coefficient, occurring.iter().map(|&variable| exponents[variable]).collect())
        })
    }

    /// The highest power of a `variable`, or `None` for the zero polynomial.
    ///
    /// ```
    /// let f: bezout::MPoly<i32> = "x^2*y + y^3".parse()?;
    /// assert_eq!([f.degree("x"), f.degree("z")], [Some(2), Some(0)]);
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn degree(&self, variable: &str) -> Option<u32> {
        (!self.terms.is_zero())
            .then(|| self.variables.index(variable).map_or(0, |index| self.terms.degree(index)))
    }

    /// The highest sum of the exponents of a term, or `None` for the zero polynomial.
    ///
    /// ```
    /// assert_eq!("x^2*y^2 + y^3".parse::<bezout::MPoly<i32>>()?.total_degree(), Some(4));
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn total_degree(&self) -> Option<u64> {
        let total = |monomial| self.terms.layout().unpack(monomial).into_iter().map(u64::from).sum();
        self.terms.monomials.iter().map(total).max()
    }

    /// The coefficient of the highest term, or zero for the zero polynomial.
    ///
    /// ```
    /// assert_eq!("7y^5 - 2x".parse::<bezout::MPoly<i32>>()?.leading_coefficient(), &-2);
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn leading_coefficient(&self) -> &R {
        self.terms.coefficients.first().unwrap_or(&self.zero)
    }

    /// The polynomial whose coefficients are the images of these. `convert` takes zero to zero.
    ///
    /// ```
    /// let f: bezout::MPoly<i32> = "7x + 8y".parse()?;
    /// assert_eq!(f.map(bezout::Fp::<7>::from_integer).to_string(), "y");
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn map<S: Ring>(&self, mut convert: impl FnMut(&R) -> S) -> MPoly<S> {
        let mut terms = Terms::with_capacity(self.terms.layout(), self.terms.len());
        self.terms.iter().for_each(|(monomial, coefficient)| terms.push(monomial, convert(coefficient)));
        MPoly::new(self.variables.clone(), terms, convert(&self.zero).zero_like())
    }

    /// The polynomial with each coefficient converted, and none to zero.
    pub(crate) fn try_convert<S: Ring, E>(self, convert: impl Fn(R) -> Result<S, E>) -> Result<MPoly<S>, E> {
        let coefficients = self.terms.coefficients.into_iter().map(&convert).collect::<Result<_, _>>()?;
        Ok(MPoly::new(
            self.variables,
            Terms { monomials: self.terms.monomials, coefficients },
            convert(self.zero)?,
        ))
    }

    pub(crate) fn new(variables: Variables, terms: Terms<R>, zero: R) -> Self {
        Self { variables, terms, zero }
    }

    /// A polynomial in the same variables over the same ring.
    pub(super) fn sibling(&self, terms: Terms<R>) -> Self {
        Self::new(self.variables.clone(), terms, self.zero.clone())
    }

    pub(super) fn constant(&self, value: R) -> Self {
        self.sibling(Terms::constant(self.terms.layout(), value))
    }

    /// Two polynomials in the same variables. Adding their zeros lets rings that cannot mix say so.
    pub(super) fn operands<'a>(&'a self, other: &'a Self) -> [Cow<'a, Self>; 2] {
        self.zero.try_add(&other.zero);
        if self.variables.is_same(&other.variables) {
            return [self, other].map(Cow::Borrowed);
        }
        let all = self.variables.union(&other.variables);
        [self, other].map(|poly| poly.in_variables(&all))
    }

    fn in_variables(&self, all: &Variables) -> Cow<'_, Self> {
        if self.variables.len() == all.len() {
            return Cow::Borrowed(self);
        }
        let layout = Layout::new(all.len(), self.terms.monomials.degrees().into_iter().max().unwrap_or(0));
        let moves = self.variables.iter().filter_map(|name| all.index(name)).enumerate();
        let monomials = self.terms.monomials.moved(layout, moves);
        let terms = Terms { monomials, coefficients: self.terms.coefficients.clone() };
        Cow::Owned(Self::new(all.clone(), terms, self.zero.clone()))
    }
}

impl<R> MPoly<R> {
    fn occurring(&self) -> Vec<usize> {
        let degrees = self.terms.monomials.degrees();
        (0..degrees.len()).filter(|&variable| degrees[variable] > 0).collect()
    }

    /// The variables that occur in a `monomial`, with their exponents.
    pub(super) fn powers(&self, monomial: &[u64]) -> impl Iterator<Item = (&str, u32)> {
        let names = self.variables.iter().map(|name| &**name);
        names.zip(self.terms.layout().unpack(monomial)).filter(|&(_, exponent)| exponent > 0)
    }
}

fn checked_names(names: &[&str]) -> Result<Variables, MPolyError> {
    let variables = Variables::new(names.iter().copied());
    let mut seen = vec![false; variables.len()];
    for &name in names {
        let index = variables.index(name).filter(|_| is_name(name));
        if core::mem::replace(&mut seen[index.ok_or_else(|| MPolyError::BadName(name.into()))?], true) {
            return Err(MPolyError::RepeatedName(name.into()));
        }
    }
    Ok(variables)
}

fn packed(names: &[&str], terms: &[&[u32]]) -> Result<(Variables, Monomials), MPolyError> {
    let variables = checked_names(names)?;
    let places: Vec<_> = names.iter().filter_map(|name| variables.index(name)).collect();
    let layout = Layout::new(names.len(), terms.iter().copied().flatten().copied().max().unwrap_or(0));
    let mut monomials = Monomials::with_capacity(layout, terms.len());
    for exponents in terms {
        (exponents.len() == names.len()).then_some(()).ok_or(MPolyError::ExponentCount)?;
        monomials.push_powers(places.iter().copied().zip(exponents.iter().copied()));
    }
    Ok((variables, monomials))
}

fn collected<R: Ring>(unsorted: &MPoly<R>) -> Option<MPoly<R>> {
    Some(unsorted.sibling(Terms::collected(&unsorted.terms.monomials, unsorted.terms.coefficients.clone())?))
}

impl<R: Ring> From<R> for MPoly<R> {
    fn from(constant: R) -> Self {
        let zero = constant.zero_like();
        Self::new(Variables::default(), Terms::constant(Layout::new(0, 0), constant), zero)
    }
}

impl<R: Ring> PartialEq for MPoly<R> {
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (&self.terms, &other.terms);
        if a.len() != b.len() || !a.coefficients.iter().zip(&b.coefficients).all(|(a, b)| a.same_value(b)) {
            return false;
        }
        if self.variables.is_same(&other.variables) {
            let [a, b] = aligned(a, b);
            return a.monomials == b.monomials;
        }
        a.monomials.iter().zip(b.monomials.iter()).all(|(a, b)| self.powers(a).eq(other.powers(b)))
    }
}

impl<R: Ring + Eq> Eq for MPoly<R> {}

impl<R: Ring + Hash> Hash for MPoly<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.terms.len().hash(state);
        for (monomial, coefficient) in self.terms.iter() {
            self.powers(monomial).for_each(|power| power.hash(state));
            match (R::RING_HOOKS.fingerprint)(coefficient) {
                Some(fingerprint) => fingerprint.hash(state),
                None => coefficient.hash(state),
            }
        }
    }
}

impl<R: fmt::Debug> fmt::Debug for MPoly<R> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let term = |(monomial, coefficient)| (coefficient, self.powers(monomial).collect::<Vec<_>>());
        f.debug_tuple("MPoly").field(&self.terms.iter().map(term).collect::<Vec<_>>()).finish()
    }
}
