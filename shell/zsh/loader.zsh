# The first call of an adopted module's stub. The init may not have run yet, so this needs none of it.

# Takes the function that its stubs call, the file of the real functions, and their names.
# One that the user has replaced or removed since stays so.
function _myshell_rc_load {
  emulate -L zsh -o no_aliases
  local caller=$1 file=$2 name restore=
  shift 2
  [[ -r $file ]] || { print -ru2 "myshell: $file is gone. Open a new shell." && return 127; }
  for name; do
    if [[ $functions[$name] == *"$caller && $name \""* ]]; then
      unset -f $name
    else
      restore+=$(typeset -f -- $name || print -r "unset -f $name")$'\n'
    fi
  done
  . $file
  eval $restore
}
