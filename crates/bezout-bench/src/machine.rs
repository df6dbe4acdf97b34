//! The machine that a run is on, and whether GMP is at its best there.

use std::ffi::CStr;

use bezout_kernel::Context;

/// GMP 6.3 knows AMD's processors up to this family, Zen 4's. On later ones it runs its generic code.
const LAST_KNOWN_AMD_FAMILY: u32 = 25;

fn field<'a>(cpuinfo: &'a str, name: &str) -> Option<&'a str> {
    let mut fields = cpuinfo.lines().filter_map(|line| line.split_once(':'));
    fields.find(|(key, _)| key.trim() == name).map(|(_, value)| value.trim())
}

fn is_unknown_to_gmp(cpuinfo: &str) -> bool {
    let family = field(cpuinfo, "cpu family").and_then(|family| family.parse::<u32>().ok());
    field(cpuinfo, "vendor_id") == Some("AuthenticAMD") && family > Some(LAST_KNOWN_AMD_FAMILY)
}

fn gmp_is_told_the_processor() -> bool {
    // SAFETY: the constant is a static string that ends in a zero.
    let flags = unsafe { CStr::from_ptr(gmp_mpfr_sys::gmp::CFLAGS) }.to_string_lossy();
    flags.contains("WANT_FAKE_CPUID") && std::env::var_os("GMP_CPU_TYPE").is_some()
}

/// Prints the processor, and a warning if the ratios to GMP and FLINT would flatter us.
pub fn print() {
    let cpuinfo = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let [name, family, model] =
        ["model name", "cpu family", "model"].map(|name| field(&cpuinfo, name).unwrap_or("unknown"));
    let bits = Context::default().vector_bits();
    println!("Processor: {name}, family {family}, model {model}. Our vectors have {bits} bits.\n");
    if is_unknown_to_gmp(&cpuinfo) && !gmp_is_told_the_processor() {
        println!(
            "**GMP does not know this processor and runs its generic code, so these ratios are too high.** Add \
             `-DWANT_FAKE_CPUID=1` to `CFLAGS` in `.cargo/config.toml`, and run with `GMP_CPU_TYPE=zen`.\n"
        );
    }
}

#[test]
fn gmp_knows_zen_4_but_not_zen_5() {
    let cpuinfo = |vendor, family| format!("vendor_id\t: {vendor}\ncpu family\t: {family}\nmodel\t\t: 2\n");
    assert!(is_unknown_to_gmp(&cpuinfo("AuthenticAMD", 26)));
    assert!(!is_unknown_to_gmp(&cpuinfo("AuthenticAMD", 25)));
    assert!(!is_unknown_to_gmp(&cpuinfo("GenuineIntel", 26)));
}
