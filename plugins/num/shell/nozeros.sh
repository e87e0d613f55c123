# shellcheck shell=bash

# Print a decimal number without its leading zeros
function nozeros {
  [ -z "${ZSH_VERSION-}" ] || emulate -LR zsh
  if [[ ${1-} == --help || ${1-} == -h ]]; then
    _myshell_num_help 'Print a decimal number without its leading zeros' 'nozeros NUMBER' \
      'nozeros 007' 'nozeros -08'
  elif [ "$#" -ne 1 ]; then
    _myshell_num_misused nozeros 'one number'
    return 2
  else
    _myshell_num_check_length nozeros "$1" || return
    if ! _myshell_num_is_decimal "$1"; then
      _myshell_num_complain nozeros 'Not a whole number in base 10' "$1"
      return 2
    fi
    local _myshell_digits=${1#"${1%%[123456789]*}"}
    case $1 in -*[123456789]*) _myshell_digits=-$_myshell_digits ;; esac
    builtin printf '%s\n' "${_myshell_digits:-0}"
  fi
}
