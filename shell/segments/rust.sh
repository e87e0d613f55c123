# shellcheck shell=bash
# about: The version of Rust that would run in this project
# segment: { function: _myshell_segment_rust, color: 130, format: 'rust:{}', icon: "\ue7a8" }
# uses: prompt/version

function _myshell_segment_rust {
  _myshell_version rust rustc Cargo.toml rust-toolchain.toml rust-toolchain
}
