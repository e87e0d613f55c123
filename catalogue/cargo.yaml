summary: Puts Rust's programs on PATH
aka: [rust, rustup]
from:
  - file: $CARGO_HOME/env
  - file: ~/.cargo/env
usually: (cargo|CARGO_HOME}?)/env$
