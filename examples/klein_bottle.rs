//! The homology of the Klein bottle and of the torus, from the invariant factors of their boundary matrices.
//!
//! Hₖ is the cycles modulo the boundaries. Its free part is what the two ranks leave of the k-cells, and its torsion is
//! the invariant factors above 1 of the boundary that comes into them.

use std::collections::BTreeSet;

use bezout::Matrix;

/// Its vertices, in rising order.
type Simplex = Vec<usize>;

const SIDE: usize = 3;

/// A square grid cut into triangles, with opposite edges glued: one pair with a flip, if it `is_twisted`.
fn triangles(is_twisted: bool) -> Vec<Simplex> {
    let vertex = |x: usize, y: usize| {
        let y = if is_twisted && x == SIDE { SIDE - y } else { y };
        x % SIDE * SIDE + y % SIDE
    };
    let mut triangles = Vec::new();
    for (x, y) in (0..SIDE).flat_map(|x| (0..SIDE).map(move |y| (x, y))) {
        for corner in [vertex(x + 1, y), vertex(x, y + 1)] {
            let mut triangle = vec![vertex(x, y), corner, vertex(x + 1, y + 1)];
            triangle.sort_unstable();
            triangles.push(triangle);
        }
    }
    triangles
}

fn face(simplex: &Simplex, omitted: usize) -> Simplex {
    [&simplex[..omitted], &simplex[omitted + 1..]].concat()
}

/// The faces of the `cells`, and a row for each cell with the alternating sum of its own.
fn boundary(cells: &[Simplex]) -> (Vec<Simplex>, Matrix<i64>) {
    let all = cells.iter().flat_map(|cell| (0..cell.len()).map(|omitted| face(cell, omitted)));
    let faces = Vec::from_iter(BTreeSet::from_iter(all));
    let matrix = Matrix::from_fn(cells.len(), faces.len(), |row, column| {
        let omitted = (0..cells[row].len()).find(|&omitted| face(&cells[row], omitted) == faces[column]);
        omitted.map_or(0, |omitted| if omitted % 2 == 0 { 1 } else { -1 })
    });
    (faces, matrix)
}

/// The group of so many `cells`, given the invariant factors of the boundaries from them and into them.
fn homology(cells: usize, outgoing: &[i64], incoming: &[i64]) -> String {
    let mut parts = vec!["Z".to_string(); cells - outgoing.len() - incoming.len()];
    parts.extend(incoming.iter().filter(|&&factor| factor > 1).map(|factor| format!("Z/{factor}")));
    if parts.is_empty() { "0".into() } else { parts.join(" ⊕ ") }
}

fn main() {
    let surfaces = [("Klein bottle", true, ["Z", "Z ⊕ Z/2", "0"]), ("torus", false, ["Z", "Z ⊕ Z", "Z"])];
    for (name, is_twisted, known) in surfaces {
        let triangles = triangles(is_twisted);
        let (edges, of_triangles) = boundary(&triangles);
        let (vertices, of_edges) = boundary(&edges);
        let [upper, lower] = [of_triangles, of_edges].map(|matrix| matrix.invariant_factors());

        let [h0, h1, h2] = [
            homology(vertices.len(), &[], &lower),
            homology(edges.len(), &lower, &upper),
            homology(triangles.len(), &upper, &[]),
        ];
        println!("{name}: H₀ = {h0}, H₁ = {h1}, H₂ = {h2}");
        assert_eq!([h0, h1, h2], known);
    }
}
