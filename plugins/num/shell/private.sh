# shellcheck shell=bash
# What the functions of num share. Each of those first resets zsh's options, for itself and for these.
# Locals have the prefix too, since a caller's read-only variable cannot be shadowed in bash.
# Digits are spelled out, since what a range such as a-z holds depends on the locale.

# FUNCTION PROBLEM TEXT
function _myshell_num_complain {
  builtin printf '%s: %s: %q\n' "$1" "$2" "$3" >&2
}

# FUNCTION OPERANDS
function _myshell_num_misused {
  builtin printf '%s: Expected %s.\nSee "%s --help".\n' "$1" "$2" "$1" >&2
}

# SUMMARY USAGE EXAMPLE...
function _myshell_num_help {
  builtin printf '%s\n\nUSAGE\n  $ %s\n\nEXAMPLES\n' "$1" "$2"
  shift 2
  builtin printf '  %s\n' "$@"
}

# TEXT: whether it is decimal digits, with or without a sign.
function _myshell_num_is_decimal {
  case ${1#[-+]} in
    '' | *[!0123456789]*) return 1 ;;
  esac
}

# FUNCTION TEXT: refuses what would make the shell's pattern matching, which is quadratic, hang.
function _myshell_num_check_length {
  [ "${#2}" -gt 4096 ] || return 0
  builtin printf '%s: The number is longer than the limit of 4096 characters.\n' "$1" >&2
  return 2
}

# FUNCTION TEXT: sets _myshell_base.
function _myshell_num_read_base {
  case $2 in
    [23456789] | [12][0123456789] | 3[0123456]) _myshell_base=$2 ;;
    0[23456789]) _myshell_base=${2#0} ;;
    *)
      _myshell_num_complain "$1" 'Not a base from 2 to 36' "$2"
      return 2
      ;;
  esac
}

# FUNCTION TEXT BASE: sets _myshell_sign, _myshell_digits and _myshell_base.
# An empty BASE is 10, or the one that TEXT spells.
function _myshell_num_split {
  _myshell_sign='' _myshell_digits=${2#[-+]} _myshell_base=${3:-10}
  case $2 in -*) _myshell_sign=- ;; esac
  case $_myshell_digits in
    *'#'*)
      _myshell_num_read_base "$1" "${_myshell_digits%%'#'*}" || return
      _myshell_digits=${_myshell_digits#*'#'}
      ;;
    0[xX]*)
      # From base 34 on, x is a digit.
      if [ "$_myshell_base" -lt 34 ]; then _myshell_base=16 _myshell_digits=${_myshell_digits#??}; fi
      ;;
  esac
  if [ -z "$_myshell_digits" ] || [ "$_myshell_base" != "${3:-$_myshell_base}" ]; then
    _myshell_num_complain "$1" "Not a whole number in base ${3:-$_myshell_base}" "$2"
    return 2
  fi
}

# FUNCTION TEXT: adds _myshell_digits up into _myshell_value. No text reaches arithmetic, only the places
# of digits in the alphabet. The sum runs below zero, where there is room for one number more.
function _myshell_num_add_up {
  local _myshell_lower=${_myshell_alphabet:0:$_myshell_base} _myshell_upper=0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ
  local _myshell_digit='' _myshell_before=''
  local -i _myshell_floor=-9223372036854775807
  _myshell_upper=${_myshell_upper:0:$_myshell_base}
  if [ "${_myshell_digits%%[!"$_myshell_lower$_myshell_upper"]*}" != "$_myshell_digits" ]; then
    _myshell_num_complain "$1" "Not a whole number in base $_myshell_base" "$2"
    return 2
  fi

  [ -z "$_myshell_sign" ] || : "$((_myshell_floor -= 1))"
  _myshell_digits=${_myshell_digits#"${_myshell_digits%%[!0]*}"}
  while [ -n "$_myshell_digits" ]; do
    _myshell_digit=${_myshell_digits:0:1} _myshell_digits=${_myshell_digits#?}
    _myshell_before=${_myshell_lower%%"$_myshell_digit"*}
    [ "$_myshell_before" != "$_myshell_lower" ] || _myshell_before=${_myshell_upper%%"$_myshell_digit"*}
    if [ "$((_myshell_value < (_myshell_floor + ${#_myshell_before}) / _myshell_base))" = 1 ]; then
      _myshell_num_complain "$1" 'Overflow, does not fit in a signed 64-bit integer' "$2"
      return 1
    fi
    : "$((_myshell_value = _myshell_value * _myshell_base - ${#_myshell_before}))"
  done
}

# BASE: prints _myshell_sign and _myshell_value.
function _myshell_num_print {
  local _myshell_text=''
  while [ "$_myshell_value" != 0 ]; do
    _myshell_text=${_myshell_alphabet:$((-(_myshell_value % $1))):1}$_myshell_text
    : "$((_myshell_value /= $1))"
  done
  [ -n "$_myshell_text" ] || _myshell_sign=''
  builtin printf '%s\n' "$_myshell_sign${_myshell_text:-0}"
}

# FUNCTION TEXT FROM TO: prints TEXT in another base. Both bases have been checked; FROM may be empty.
function _myshell_num_convert {
  local _myshell_alphabet=0123456789abcdefghijklmnopqrstuvwxyz
  local _myshell_sign='' _myshell_digits='' _myshell_base=''
  # zsh cannot read the lowest integer back from text, so this is only ever set inside arithmetic.
  local -i _myshell_value=0
  _myshell_num_check_length "$1" "$2" || return
  _myshell_num_split "$1" "$2" "$3" || return
  _myshell_num_add_up "$1" "$2" || return
  _myshell_num_print "$4"
}

if [ -z "${ZSH_VERSION-}" ]; then
  complete -W --help frombase is_decimal nozeros tobase
elif command -v compdef >/dev/null; then
  compdef 'compadd -- --help' frombase is_decimal nozeros tobase
fi
