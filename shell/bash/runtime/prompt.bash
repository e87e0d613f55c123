# shellcheck shell=bash

function _myshell_remove_prompt {
  # shellcheck disable=SC2016 # The text of the timer.
  local timer='${_myshell_none[${_myshell_began:=$EPOCHREALTIME}]-}'
  [[ -z ${PS0-} ]] || PS0=${PS0/"$timer"/}
  PS1=$_myshell_ps1_before
  unset VIRTUAL_ENV_DISABLE_PROMPT CONDA_CHANGEPS1
}

# For a terminal without colour.
function _myshell_adapt_prompt {
  while [[ $PS1 == *'\['* ]]; do PS1=${PS1%%'\['*}${PS1#*'\]'}; done
}

# Before bash 5.2, \w hands control characters to the terminal.
function _myshell_guard_dir {
  # shellcheck disable=SC2016 # Expanded by the prompt.
  local safe='${PWD//[[:cntrl:]]/?}' plain='\w'
  if [[ $PWD == *[[:cntrl:]]* ]]; then
    _myshell_odd_dir=$PWD PS1=${PS1/"$plain"/$safe}
  elif [[ -n ${_myshell_odd_dir-} ]]; then
    _myshell_odd_dir='' PS1=${PS1%%"$safe"*}$plain${PS1#*"$safe"}
  fi
}
