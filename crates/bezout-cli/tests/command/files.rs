//! Operands from files, as people and spreadsheets save them.

use crate::run::run_with;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_to_save_three_numbers_reads_the_same() {
    let texts = [
        "12\n18\n-20",
        "\u{feff}12\r\n18\r\n\r\n-20\r\n",
        "12\r18\r-20\r",
        "# sizes\n12 18\t-20 # the last\n",
        "12,18,-20\n",
        "Weight(kg),% share,\"The \"\"big\"\" one\"\n#NOTE more\n12,18,20\n",
        ",12, 18,,\n,,−20,\n",
        "sep=;\n12;18;-20\n",
        "\"12\",\"\",'18'\n“-20”\n",
        "Stock list 2026\n\nwidth (cm),x2,n\n1.2e1 0x12 -40/2\n",
        "\"amount\"\n2^2 * 3\n20 - 2\n\u{a0}20\n",
    ];
    let mut files: Vec<Vec<u8>> = texts.map(|text| text.into()).into();
    files.push(b"Gr\xf6\xdfe\n12\n2\xd79\n\x9620\n".into());
    for text in ["\u{feff}größe\r\n12\r\n18\r\n20", "12\n18\n20\n"] {
        files.extend([utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)]);
    }
    for file in files {
        let outcome = run_with("lcm --file -", &file);
        assert_eq!(outcome.out, "180\n", "{:?}: {}", String::from_utf8_lossy(&file), outcome.err);
    }
}

#[test]
fn headings_get_a_note_and_letters_can_be_values() {
    assert_eq!(
        run_with("gcd --file -", b"amount\n12\n18\n").err,
        "note: line 1 is a heading, and is skipped: amount\n"
    );
    assert_eq!(run_with("gcd --file -", b"t\nt^2 + t\n").out, "t\n");
    assert_eq!(run_with("gcd --mod 2 --file -", b"x\n(x+1)^65536\n").out, "1\n");
    assert_eq!(run_with("gcd --file -", b"sqrt(16)\n6\n").out, "2\n");
    assert_eq!(run_with("xgcd 99 --file -", b"78").out, "gcd = 3\ns = -11\nt = 14\n");
}

#[test]
fn what_is_ambiguous_or_broken_is_refused_with_its_line() {
    for (file, cause) in [
        ("n\n12\n18\n", "line 1: is n a heading"),
        ("\n\na,b\n12,18\n", "line 3: is a a heading"),
        ("1,200\n1,800\n", "line 1: is 1,200 one number"),
        ("5\r\n-1,234,567.5\r\n", "line 2: is -1,234,567.5 one number"),
        ("1,00,000\n5", "line 1: is 1,00,000 one number"),
        ("1,5;2,5\n", "line 1: is 1,5 one number"),
        ("\"1,200\"\n5", "line 1: a comma"),
        ("5\n1 000\n", "line 2: is 1 000 one number"),
        ("5\n1\u{a0}200\n", "line 2: a number after a value"),
        ("12\n18)\n", "line 2: unexpected"),
        ("12\n18\ntotal\n", "line 3: unknown name"),
        ("total,12,18\n", "line 1: unknown name"),
        ("sin(x)\nx\nx", "line 1: unknown name"),
        ("x2 - 1\nx\nx", "line 1: unknown name"),
        ("\"12\n18\n", "line 1: a quote"),
        ("\"12\"3\n18\n", "line 1: a separator"),
        ("1.200;1.800\n", "line 1: is 1.200 a decimal"),
        ("4,#DIV/0!,6\n8", "line 1: #DIV/0! is a spreadsheet's error"),
        ("length\nNaN\n4\n6", "line 2: NaN marks a missing"),
        ("length\nabout 2\n4\n6", "line 2: unknown name"),
        ("1 000.5\n2", "line 1: is 1 000.5 one number"),
        ("1 1/2\n2 1/4", "line 1: is 1 1/2 one number"),
        ("Preis\n1,5\n2,5", "line 2: is 1,5 one number"),
        ("12\n\"#SPILL!\"\n18", "line 2: #SPILL! is a spreadsheet's error"),
        ("xy - 1\nx\nx", "line 1: unknown name"),
        ("abc 12 18\n6\n9", "line 1: unknown name"),
        ("amount\n", "no values"),
        ("PK\x03\x04\0\0\0", "not text"),
    ] {
        let outcome = run_with("gcd --file -", file.as_bytes());
        assert!(outcome.status == 2 && outcome.err.contains(cause), "{file:?}: {}", outcome.err);
    }
}
