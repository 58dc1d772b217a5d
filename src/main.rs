//! The `dpstep` program.

fn main() -> std::process::ExitCode {
    dpstep::run(std::env::args_os())
}
