# shellcheck shell=bash

function _myshell_show_marks { _myshell_mark_branch; }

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

# PS1 calls this, in a subshell, where our hook does not run: PROMPT_COMMAND is read-only, or was overwritten.
# It takes the command's status, which it hands on, and the names of the segments that the hook would have set.
function _myshell_print_unhooked {
  local name color text
  _myshell_prompt
  for name in "${@:2}"; do
    case $name in
      git) color=35 text=$_myshell_git ;;
      env) color=36 text=${_myshell_env:+($_myshell_env)} ;;
      duration) color=33 text=$_myshell_took ;;
    esac
    [[ -n $text ]] || continue
    if [[ $PS1 == *'\e[0m'* ]]; then printf ' \1\e[0;%sm\2%s' "$color" "$text"; else printf ' %s' "$text"; fi
  done
  return "$1"
}
