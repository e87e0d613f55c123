# shellcheck shell=bash
# Describes the state of the shell as items: the bytes 0 and 1, then KIND, NAME and TEXT with a NUL
# between them. Where it can be, the text is the code that makes that state again.

function _myshell_snapshot {
  local _myshell_options
  _myshell_options=$(\shopt -p || \:)$'\n'$(\set +o)
  [[ $- != *e* ]] || _myshell_options=${_myshell_options/set +o errexit/set -o errexit}
  trap -p >|"$1.traps"
  (
    set +eu -f
    IFS=$'\n'
    for _myshell_line in $_myshell_options; do _myshell_note option "${_myshell_line##* }" echo "$_myshell_line"; done
    _myshell_list_names
    _myshell_note hook traps builtin echo "$(<"$1.traps")"
    _myshell_note setting umask umask -p
    for _myshell_map in emacs vi-insert vi-command; do
      _myshell_note binding "$_myshell_map" bind -m "$_myshell_map" -ps
      # bash has this since 4.3.
      bind -m "$_myshell_map" -X
    done
    _myshell_note binding settings bind -v
  ) >|"$1" 2>/dev/null
}

# Else the function would not see a DEBUG trap.
declare -ft _myshell_snapshot

function _myshell_note {
  builtin printf '\0\1%s\0%s\0' "$1" "$2"
  shift 2
  "$@"
}

function _myshell_list_names {
  local _myshell_name _myshell_line
  for _myshell_name in $(\compgen -v); do
    _myshell_note variable "$_myshell_name" declare -p "$_myshell_name"
    _myshell_note value "$_myshell_name" builtin echo "${!_myshell_name}"
  done
  for _myshell_name in $(\compgen -A function); do _myshell_note function "$_myshell_name" declare -f -- "$_myshell_name"; done
  for _myshell_name in $(\compgen -a); do _myshell_note alias "$_myshell_name" alias -- "$_myshell_name"; done
  for _myshell_line in $(\complete -p); do _myshell_note completion "${_myshell_line##* }" builtin echo "$_myshell_line"; done
  _myshell_note hook 'exported functions' export -pf
}

function _myshell_prepare_recording { unset HISTFILE; }
