# shellcheck shell=bash

# Succeed if the text is a whole number in decimal
function is_decimal {
  [ -z "${ZSH_VERSION-}" ] || emulate -LR zsh
  if [ "$#" -gt 1 ]; then
    _myshell_num_misused is_decimal 'one word'
    return 2
  fi
  # The answer is still no: scripts check input with this, and "--help" must not pass.
  if [ "${1-}" = --help ]; then
    _myshell_num_help 'Succeed if the text is a whole number in decimal' 'is_decimal TEXT' \
      'is_decimal -42 && echo yes'
  fi
  _myshell_num_is_decimal "${1-}" || return
}
