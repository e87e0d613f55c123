# shellcheck shell=bash
# Sourced by bash or zsh, when one of its functions is first called.

# Greet someone
function __name__ {
  # The setting plugins.__name__.greeting arrives as this variable.
  printf '%s, %s!\n' "${_myshell___NAME___GREETING:-Hello}" "${1:-world}"
}
