# shellcheck shell=bash
# about: That this is a nix shell, and its name
# segment: { function: _myshell_segment_nix, color: 67, format: 'nix:{}', icon: "\uf313" }

function _myshell_segment_nix {
  if [[ -n ${IN_NIX_SHELL-} ]]; then
    REPLY=$IN_NIX_SHELL${name:+ ($name)}
  elif [[ $PATH == /nix/store/* ]]; then
    # All that `nix shell` does is put its packages first.
    REPLY=shell
  fi
}
