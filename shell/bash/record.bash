# shellcheck shell=bash
# Describes the state of the shell as items: the bytes 0 and 1, then KIND, NAME and TEXT with a NUL
# between them. Where it can be, the text is the code that makes that state again.

function _myshell_snapshot {
  local _myshell_options
  _myshell_options=$(\shopt -p || \:)$'\n'$(\set +o)
  [[ $- != *e* ]] || _myshell_options=${_myshell_options/set +o errexit/set -o errexit}
  trap -p >|"$1.traps"
  jobs -p >|"$1.jobs"
  (
    set +eux
    _myshell_note process 'open files' builtin echo /dev/fd/[3-9] /dev/fd/[1-9][0-9]
    set -f
    _myshell_note variable IFS declare -p IFS
    _myshell_note value IFS builtin echo "$IFS"
    IFS=$'\n'
    for _myshell_line in $_myshell_options; do _myshell_note option "${_myshell_line##* }" builtin echo "$_myshell_line"; done
    _myshell_list_names
    _myshell_note trap traps builtin echo "$(<"$1.traps")"
    _myshell_note process 'background jobs' builtin echo "$(<"$1.jobs")"
    _myshell_note process 'the stack of folders' builtin echo "${DIRSTACK[@]:1}"
    _myshell_note limit umask umask
    _myshell_note limit 'disabled commands' enable -n
    _myshell_note limit ulimit ulimit -Sa
    ulimit -Ha
    for _myshell_map in emacs vi-insert vi-command; do
      _myshell_note binding "$_myshell_map" bind -m "$_myshell_map" -ps
      # bash has this since 4.3.
      bind -m "$_myshell_map" -X
    done
    _myshell_note binding settings bind -v
    _myshell_note end end :
  ) >|"$1" 2>/dev/null
}

# Else the function would not see a DEBUG trap.
declare -ft _myshell_snapshot

# Begins an item. Its text is what the rest of the arguments print, as a command.
function _myshell_note {
  builtin printf '\0\1%s\0%s\0' "$1" "$2"
  shift 2
  "$@"
}

function _myshell_list_names {
  local _myshell_name _myshell_line
  for _myshell_name in $(\compgen -v -X IFS); do
    _myshell_note variable "$_myshell_name" declare -p "$_myshell_name"
    _myshell_note value "$_myshell_name" _myshell_print_value "${_myshell_name}[@]"
  done
  for _myshell_name in $(\compgen -a); do _myshell_note alias "$_myshell_name" alias -- "$_myshell_name"; done
  for _myshell_line in $(\complete -p); do _myshell_note completion "${_myshell_line##* }" builtin echo "$_myshell_line"; done
  for _myshell_line in $(\declare -F); do
    _myshell_name=${_myshell_line##* }
    _myshell_note function "$_myshell_name" declare -f -- "$_myshell_name"
    [[ $_myshell_line == 'declare -f '* ]] || _myshell_note setting "flags of $_myshell_name" builtin echo "$_myshell_line"
  done
  # With this option, `declare -F NAME` gives the line and the file too.
  for _myshell_line in $(\shopt -s extdebug; \trap - DEBUG RETURN ERR; for _myshell_name in $(\compgen -A function); do \declare -F -- "$_myshell_name"; done); do
    _myshell_note source "${_myshell_line%% *}" builtin echo "${_myshell_line#* * }"
  done
}

function _myshell_print_value {
  local IFS=' '
  set -- "${!1}"
  builtin printf '%s\n' "$*"
}

function _myshell_prepare_snapshots { :; }

function _myshell_act_as_init { unset HISTFILE; }

# Has each command written to a file, after its depth in subshells, its file and its line.
function _myshell_trace_to {
  exec 9>>"$1"
  BASH_XTRACEFD=9
  PS4=$'+\x1e$((${BASHPID:-$$} != $$ || BASH_SUBSHELL))\x1f${BASH_SOURCE-}\x1f$LINENO\x1d'
}
