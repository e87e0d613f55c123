# shellcheck shell=bash

function _myshell_remove_prompt {
  # shellcheck disable=SC2016 # What our prompt has put into PS0.
  local timer='${PWD:0:!(_myshell_began||(_myshell_began=${EPOCHREALTIME/[.,]}))}' trim='${_myshell_trim-}'
  [[ -z ${PS0-} ]] || PS0=${PS0/"$timer"/} PS0=${PS0/"$trim"/}
  PS1=$_myshell_ps1_before
  unset VIRTUAL_ENV_DISABLE_PROMPT CONDA_CHANGEPS1 _myshell_place _myshell_hooked _myshell_shown
}

function _myshell_is_our_prompt { [[ $1 == *_myshell_color* || $1 == *_myshell_shown* || $1 == *_myshell_hooked* ]]; }

# In bash, PS1 stays the same from one prompt to the next.
function _myshell_blank_prompts { :; }
