# shellcheck shell=bash
# PS1 is set once. It reads variables, whose contents bash never expands again, so no name can run.

# Takes the segments in colour, and plain.
function _myshell_prompt_on {
  local host='\h' dir='1;34'
  [[ -z ${MYSHELL_HOST-} ]] || host=${_myshell_short//[![:alnum:]_.-]/?}
  [[ $EUID != 0 ]] || dir='1;31'
  # Only element 0 is set, so ${_myshell_zero[N]-text} shows the text where N is not 0.
  _myshell_zero=('') _myshell_ps1_before=${_myshell_ps1_before-${PS1-}} _myshell_hook=_myshell_prompt
  _myshell_place='' _myshell_git='' _myshell_env='' _myshell_took='' _myshell_began='' _myshell_odd_dir=''
  if [[ ${TERM:-dumb} == dumb || -n ${NO_COLOR-} ]]; then
    PS1="[\\u@$host] \\w$2\\n\\\$ "
  else
    PS1="[\\u@\\[\\e[${_myshell_color}m\\]$host\\[\\e[0m\\]] \\[\\e[${dir}m\\]\\w\\[\\e[0m\\]$1\\n\\\$ "
  fi
  export -n PS1
  shopt -s promptvars
  # shellcheck disable=SC2016 # Expanded as a command starts: the subscript notes the time.
  [[ -z ${EPOCHREALTIME-} || ${PS0-} == *_myshell_began* ]] || PS0+='${_myshell_zero[_myshell_began=${EPOCHREALTIME/[.,]}]-}'
}

function _myshell_prompt {
  _myshell_last=$? _myshell_took=''
  [[ -z $_myshell_began ]] || ((_myshell_began = ${EPOCHREALTIME/[.,]} - _myshell_began, _myshell_began < 2000000)) ||
    _myshell_do duration "$_myshell_began"
  _myshell_began=''
  _myshell_look
  return "$_myshell_last"
}

# The hook goes first and hands on $?. `&& :` keeps set -e from ending the shell. It is called through
# a variable, so that a PROMPT_COMMAND that the user exports is harmless in a shell without myshell.
function _myshell_hook_prompt {
  [[ ${PROMPT_COMMAND[*]-} == *_myshell_hook* ]] ||
    PROMPT_COMMAND="\"\${_myshell_hook-:}\" && :${PROMPT_COMMAND:+$'\n'}${PROMPT_COMMAND-}"
}
