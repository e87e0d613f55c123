# shellcheck shell=bash
# The first call of an adopted module's stub. The init may not have run yet, so this needs none of it.

# Takes the function that its stubs call, the file of the real functions, and their names.
# One that the user has replaced or removed since stays so.
function _myshell_rc_load {
  local caller="$1" file="$2" name stubs restore='' aliases=-u
  shift 2
  [[ -r $file ]] || { echo "myshell: $file is gone. Open a new shell." >&2 && return 127; }
  stubs=$(\declare -f -- "$@" || \:)
  for name in "$@"; do
    if [[ $stubs == *"$caller && $name \""* ]]; then
      unset -f "$name"
    else
      restore+=$(\declare -f -- "$name" || \builtin echo "unset -f $name")$'\n'
    fi
  done
  ! shopt -q expand_aliases || aliases=-s
  shopt -u expand_aliases
  . "$file"
  eval "$restore"
  shopt "$aliases" expand_aliases
}
