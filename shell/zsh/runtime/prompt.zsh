function _myshell_remove_prompt {
  PS1=$_myshell_ps1_before
  [[ -z ${_myshell_rps1_before+set} || (-n $RPS1 && $RPS1 != *%9001v*) ]] || RPS1=$_myshell_rps1_before
  unset VIRTUAL_ENV_DISABLE_PROMPT CONDA_CHANGEPS1 _myshell_on_answer
}

function _myshell_is_our_prompt { [[ $1 == *%9001v* ]]; }

# Takes what was last drawn out of the caller's `old` and `shown`, so that they can be compared.
function _myshell_blank_prompts {
  old=${old/\%9001v*\%9002v/%9001v%9002v} shown=${shown/\%9001v*\%9002v/%9001v%9002v}
}
