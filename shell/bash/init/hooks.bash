# shellcheck shell=bash
# myshell's one entry in PROMPT_COMMAND. It calls what the sections have put in _myshell_prompt_hooks.

# It goes through a variable, so that a PROMPT_COMMAND that the user exports is harmless in a shell without
# myshell. `&& :` keeps set -e from ending the shell.
# shellcheck disable=SC2016 # For the prompt.
_myshell_hook_text='"${_myshell_hook-:}" && :'

# Hands $? on to the next hook. A terminal may have copied our entry into a function of its own: such a call
# does nothing while the entry itself is there too.
function _myshell_before_prompt {
  _myshell_status=${1-$?}
  [[ $# == 1 || -z ${FUNCNAME[1]-} || ${PROMPT_COMMAND[*]-} != *_myshell_hook* ]] || return "$_myshell_status"
  [[ -z $_myshell_pending ]] || _myshell_do catch_up
  for _myshell_each in ${_myshell_prompt_hooks[@]+"${_myshell_prompt_hooks[@]}"}; do "$_myshell_each" || :; done
  return "$_myshell_status"
}

# Only a traced function sees the DEBUG trap. This one stands in for the hook at the first prompt, when the rc
# file has ended, and at every prompt while there are command hooks.
function _myshell_before_prompt_traced {
  _myshell_status=$?
  if [[ -z ${FUNCNAME[1]-} ]]; then
    # Printing fails, on a closed stdout, only if there is a trap to print.
    [[ -n ${_myshell_met_traps-} ]] || trap -p DEBUG 2>/dev/null >&- || _myshell_do make_way_for_trap
    _myshell_met_traps=1
    [[ ${PROMPT_COMMAND-} != ': myshell'?* ]] || _myshell_do drop_filler
    if [[ -z ${_myshell_command_hooks[*]-} ]]; then _myshell_hook=_myshell_before_prompt; else _myshell_watch_commands; fi
  elif [[ ${PROMPT_COMMAND[*]-} == *_myshell_hook* ]]; then
    return "$_myshell_status"
  fi
  _myshell_before_prompt "$_myshell_status"
}
declare -ft _myshell_before_prompt_traced

# Setting a read-only PROMPT_COMMAND would end the whole init.
function _myshell_can_set_hooks { local PROMPT_COMMAND 2>/dev/null; }

function _myshell_install_hooks {
  _myshell_hook=_myshell_before_prompt_traced
  if [[ -n ${bash_preexec_imported-}${__bp_imported-} ]]; then
    _myshell_do join_preexec
  elif [[ ${PROMPT_COMMAND[*]-} == *_myshell_hook* ]] || ! _myshell_can_set_hooks; then
    :
  elif ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)); then
    # Each element gets the command's $? and PIPESTATUS, and a later PROMPT_COMMAND=... replaces only the first.
    # That one is not left empty, in case a later line adds "; more" to it.
    PROMPT_COMMAND=${PROMPT_COMMAND:-: myshell}
    PROMPT_COMMAND+=("$_myshell_hook_text")
  else
    # shellcheck disable=SC2128,SC2178 # A string, in this bash.
    PROMPT_COMMAND=$_myshell_hook_text${PROMPT_COMMAND:+$'\n'$PROMPT_COMMAND}
  fi
}
