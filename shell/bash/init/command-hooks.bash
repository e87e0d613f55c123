# shellcheck shell=bash
# bash has no hook for a command line. PS0 (bash 4.4) notes that one was read, and the DEBUG trap that
# comes next calls the hooks.

_myshell_line_read=0 _myshell_trap_ran=''
# shellcheck disable=SC2016 # Expands to nothing, as a line is about to run.
_myshell_line_mark='${_myshell_line_read:$((_myshell_line_read=1,0)):0}'

function _myshell_before_command {
  for _myshell_each in ${_myshell_command_hooks[@]+"${_myshell_command_hooks[@]}"}; do "$_myshell_each" "$1" || :; done
}

# Runs at each prompt, since the user may set PS0 or a DEBUG trap at any time. Theirs goes first, as it was.
function _myshell_watch_commands {
  [[ ${PROMPT_COMMAND[*]-} == *_myshell_hook* ]] || return 0
  [[ ${PS0-} == *_myshell_line_read* ]] || PS0+=$_myshell_line_mark
  _myshell_line_read=0 _myshell_last_entry=$(HISTTIMEFORMAT='' \builtin history 1) _myshell_trap_ran=''
  [[ -z $_myshell_trap_ran ]] || return 0
  eval "\\set -- $(\trap -p DEBUG)"
  # shellcheck disable=SC2064 # Their code goes in now.
  trap -- "${3:-: \"\$_\"}"$'\n''_myshell_on_debug "$_" && : "$_"' DEBUG
}
declare -ft _myshell_watch_commands

# Keeps the status of the user's own trap, which extdebug acts on. Its argument keeps $_.
function _myshell_on_debug {
  local _myshell_result=$? _myshell_line
  _myshell_trap_ran=1
  if ((_myshell_line_read)); then
    _myshell_line_read=0
    ! _myshell_find_line || _myshell_before_command "$_myshell_line"
  fi
  return "$_myshell_result"
}

# Sets _myshell_line from the history. Of a line that history has dropped, only the first simple command is known.
function _myshell_find_line {
  local entry
  entry=$(HISTTIMEFORMAT='' \builtin history 1)
  _myshell_line=${entry#*[0-9][ *] }
  [[ $_myshell_line == "${_myshell_last_entry#*[0-9][ *] }" ]] || return 0
  [[ $entry == "$_myshell_last_entry" || $_myshell_line != "$BASH_COMMAND"* ]] || return 0
  _myshell_line=$BASH_COMMAND
  # A line that is all a subshell sets off no trap, and this is then the next prompt's own command.
  [[ ${PROMPT_COMMAND[*]-} != *"$BASH_COMMAND"* ]]
}
