//! Linear algebra modulo a prime.
