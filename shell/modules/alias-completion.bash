# shellcheck shell=bash
# bash-it works out a completion for every alias as it loads, which takes half a second.
# Here its code runs at the first Tab after an alias, and is shown that alias alone.
function _myshell_complete_alias {
  local _myshell_alias=$1
  complete -r -- "$_myshell_alias"
  # shellcheck disable=SC2317 # bash-it's code calls it.
  function alias { builtin alias -- "$_myshell_alias" 2>/dev/null; }
  _myshell_complete_aliases
  unset -f alias
  # bash then looks for a completion again.
  return 124
}

function _myshell_complete_aliases {
@SCRIPT@
}

if ((BASH_VERSINFO[0] < 4)); then
  _myshell_complete_aliases
else
  for _myshell_alias in "${!BASH_ALIASES[@]}"; do
    complete -p -- "$_myshell_alias" || complete -F _myshell_complete_alias -- "$_myshell_alias"
  done >/dev/null 2>&1
fi
