# shellcheck shell=bash
# What profile and adopt run in the user's own shell. Results go to files in $_myshell_probe.

function _myshell_now { builtin echo "${EPOCHREALTIME-}"; }

# Each line of the trace begins: the time, the process, the hook, the line of each frame, and their files.
function _myshell_trace {
  exec {_myshell_fd}>|"${_myshell_probe:?}/trace"
  BASH_XTRACEFD=$_myshell_fd
  _myshell_ps4=$'+\x1e$EPOCHREALTIME\x1f$BASHPID\x1f${_myshell_phase-}\x1f$LINENO ${BASH_LINENO[@]}${BASH_SOURCE[@]/#/\x1c}\x1d'
  PS4=$_myshell_ps4
  set -x
}

# For an rc file that sets PS4, or switches the trace off. It makes each command slower.
function _myshell_defend_trace {
  set -T
  trap '[[ ${#PS4} == "${#_myshell_ps4}" && $- == *x* ]] || { PS4=$_myshell_ps4; \set -x; }' DEBUG
}

function _myshell_run_hooks {
  local _myshell_phase _myshell_code
  for _myshell_code in ${PROMPT_COMMAND[@]+"${PROMPT_COMMAND[@]}"}; do
    _myshell_phase=$1
    eval "$_myshell_code" || :
    _myshell_phase=end
  done
  _myshell_phase=$1
  _myshell_expand_prompt >/dev/null
  _myshell_phase=end
}

function _myshell_expand_prompt { builtin echo "${PS1@P}"; }

# The names that run without a fork.
function _myshell_list_inner { compgen -b -k -A function; }

# Has a key call _myshell_take_line with the line that is typed, and clear it.
function _myshell_bind_probe_key {
  [[ -t 0 && (-o emacs || -o vi) ]] || return 1
  bind -m emacs -x "\"$1\": _myshell_probe_widget"
  bind -m vi-insert -x "\"$1\": _myshell_probe_widget"
}

function _myshell_probe_widget {
  local _myshell_typed="$READLINE_LINE"
  READLINE_LINE='' READLINE_POINT=0
  _myshell_take_line "$_myshell_typed"
}
