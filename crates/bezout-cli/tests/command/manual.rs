//! Every example in the manual and in `--help` runs.

use crate::run::run;

#[test]
fn console_examples_print_what_the_manual_shows() {
    for page in ["README.md", "docs/command.md", "docs/input.md"] {
        let text = std::fs::read_to_string(format!("{}/../../{page}", env!("CARGO_MANIFEST_DIR")))
            .unwrap()
            .replace('\r', "");
        let blocks = text.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap());
        let examples: Vec<_> = blocks.flat_map(|block| block.split("$ ").skip(1)).collect();
        assert!(!examples.is_empty(), "{page}");
        for example in examples {
            let (line, expected) = example.split_once('\n').unwrap();
            let outcome =
                run(line.strip_prefix("bezout ").or(line.strip_prefix("cargo run --release -- ")).unwrap());
            assert_eq!(outcome.out + &outcome.err, expected, "{line}");
        }
    }
}

#[test]
fn every_command_has_examples_that_run() {
    let examples = |help: &str| -> Vec<String> {
        run(help).out.lines().filter_map(|line| line.strip_prefix("  bezout ")).map(String::from).collect()
    };
    let listing = run("--help").out;
    let commands =
        listing.split("Commands:\n").nth(1).unwrap().lines().map_while(|line| line.split_whitespace().next());
    for name in commands.filter(|&name| name != "help") {
        let own = examples(&format!("{name} --help"));
        let general = examples("--help").into_iter().find(|line| line.starts_with(name));
        assert!(!own.is_empty() && general.is_some(), "{name}");
        for line in own.iter().chain(&general) {
            let outcome = run(line);
            assert!(outcome.status == 0 && !outcome.out.is_empty(), "{line}: {}", outcome.err);
        }
    }
}
