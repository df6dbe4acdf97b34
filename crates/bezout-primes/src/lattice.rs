//! Z, Z\[i\] and Z\[ω\] as one kind of thing: the points a + bθ, where θ is a root of unity.

use core::fmt::{Debug, Display};

use bezout::{BigInt, BigUint, Complex, Eisenstein, EuclideanDomain};

/// An integer, a Gaussian integer or an Eisenstein integer, made of machine integers or long ones. It cannot be
/// implemented elsewhere.
pub trait Lattice: Coordinates {}

impl<T: Coordinates> Lattice for T {}

pub(crate) use sealed::{Coordinates, Shape, Wide};

mod sealed {
    use super::{BigInt, BigUint, Debug, Display, EuclideanDomain};

    /// How the points lie.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Shape {
        /// Z, where b = 0.
        Line,
        /// θ = i.
        Squares,
        /// θ = ω.
        Triangles,
    }

    pub trait Coordinates: Clone + Debug {
        /// The same ring in long integers, where all the work is done.
        type Wide: Wide;

        fn coordinates(&self) -> [BigInt; 2];

        /// The point, if it fits.
        fn at(coordinates: [BigInt; 2]) -> Option<Self>;

        /// The same, without an allocation.
        fn at_words(coordinates: [i64; 2]) -> Option<Self>;
    }

    pub trait Wide: Coordinates<Wide = Self> + EuclideanDomain<Norm = BigUint> + Display {
        const SHAPE: Shape;

        fn new(coordinates: [BigInt; 2]) -> Self;
    }
}

impl Shape {
    /// The order of θ, in the plane.
    pub(crate) fn order(self) -> Option<u8> {
        match self {
            Self::Line => None,
            Self::Squares => Some(4),
            Self::Triangles => Some(3),
        }
    }

    pub(crate) fn units(self) -> usize {
        match self {
            Self::Line => 2,
            Self::Squares => 4,
            Self::Triangles => 6,
        }
    }

    /// The next associate anticlockwise: the product with −1, i or 1 + ω.
    pub(crate) fn turned(self, [a, b]: [i64; 2]) -> [i64; 2] {
        match self {
            Self::Line => [-a, b],
            Self::Squares => [-b, a],
            Self::Triangles => [a - b, a],
        }
    }
}

pub(crate) fn widened<T: Lattice>(z: &T) -> T::Wide {
    Wide::new(z.coordinates())
}

pub(crate) fn narrowed<T: Lattice>(z: &T::Wide) -> Option<T> {
    T::at(z.coordinates())
}

pub(crate) fn integer<W: Wide>(n: &BigUint) -> W {
    W::new([n.clone().into(), BigInt::ZERO])
}

/// The order of every list: by norm, then by the first coordinate, then by the second.
pub(crate) fn rank<W: Wide>(z: &W) -> (BigUint, [BigInt; 2]) {
    (z.norm(), z.coordinates())
}

macro_rules! line {
    ($($integer:ty)*) => {$(
        impl Coordinates for $integer {
            type Wide = BigInt;

            fn coordinates(&self) -> [BigInt; 2] {
                [self.clone().into(), BigInt::ZERO]
            }

            fn at([a, _]: [BigInt; 2]) -> Option<Self> {
                a.try_into().ok()
            }

            #[inline]
            fn at_words([a, _]: [i64; 2]) -> Option<Self> {
                a.try_into().ok()
            }
        }
    )*};
}

line!(i8 i16 i32 i64 i128 isize BigInt u8 u16 u32 u64 u128 usize BigUint);

impl Wide for BigInt {
    const SHAPE: Shape = Shape::Line;

    fn new([a, _]: [BigInt; 2]) -> Self {
        a
    }
}

macro_rules! plane {
    ($ring:ident { $a:ident, $b:ident }, $shape:expr) => {
        impl<T: Clone + Debug + Into<BigInt> + TryFrom<BigInt> + TryFrom<i64>> Coordinates for $ring<T> {
            type Wide = $ring<BigInt>;

            fn coordinates(&self) -> [BigInt; 2] {
                [self.$a.clone().into(), self.$b.clone().into()]
            }

            fn at([a, b]: [BigInt; 2]) -> Option<Self> {
                Some(Self::new(a.try_into().ok()?, b.try_into().ok()?))
            }

            fn at_words([a, b]: [i64; 2]) -> Option<Self> {
                Some(Self::new(a.try_into().ok()?, b.try_into().ok()?))
            }
        }

        impl Wide for $ring<BigInt> {
            const SHAPE: Shape = $shape;

            fn new([$a, $b]: [BigInt; 2]) -> Self {
                Self { $a, $b }
            }
        }
    };
}

plane!(Complex { re, im }, Shape::Squares);
plane!(Eisenstein { a, b }, Shape::Triangles);
