//! Hermite and Smith forms.
