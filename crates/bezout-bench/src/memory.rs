//! Peak memory during one call.

fn status_kib(key: &str) -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| line.strip_prefix(key))?.trim().strip_suffix(" kB")?.parse().ok()
}

/// The most resident memory of the whole process while `work` runs, in MiB. Only Linux tells.
pub fn peak_mib<T>(work: impl FnOnce() -> T) -> Option<f64> {
    std::fs::write("/proc/self/clear_refs", "5").ok()?;
    std::hint::black_box(work());
    Some(status_kib("VmHWM:")? as f64 / 1024.0)
}
