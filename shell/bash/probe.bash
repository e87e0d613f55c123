# shellcheck shell=bash
# What profile and adopt run in the user's own shell. Results go to files in $_myshell_probe.

function _myshell_now { builtin echo "${EPOCHREALTIME-}"; }

# Each line of the trace begins: the time, the process, the hook, and the line of each frame.
function _myshell_trace {
  exec {_myshell_fd}>|"${_myshell_probe:?}/trace"
  BASH_XTRACEFD=$_myshell_fd
  PS4=$'+\x1e$EPOCHREALTIME\x1f$BASHPID\x1f${_myshell_phase-}\x1f$LINENO ${BASH_LINENO[@]}\x1d'
  set -x
}

function _myshell_run_hooks {
  local _myshell_phase _myshell_code
  for _myshell_code in ${PROMPT_COMMAND[@]+"${PROMPT_COMMAND[@]}"}; do
    _myshell_phase=prompt
    eval "$_myshell_code" || :
    _myshell_phase=end
  done
  _myshell_phase=prompt
  : "${PS1@P}"
  _myshell_phase=end
}

# The names that run without a fork.
function _myshell_list_inner { compgen -b -k -A function; }

function _myshell_list_adopted { compgen -A function -X '!_myshell_rc_????????'; }
