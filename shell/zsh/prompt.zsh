# PS1 is set once. It reads psvar, which zsh shows as text, so no name can run.

# Takes the segments in colour, and plain.
function _myshell_prompt_on {
  setopt prompt_percent
  local host=%m
  [[ -z ${MYSHELL_HOST-} ]] || host=${_myshell_short//[^[:alnum:]_.-]/?}
  typeset -g _myshell_ps1_before="${_myshell_ps1_before-$PS1}" _myshell_hook=_myshell_prompt _myshell_place= _myshell_began=
  if [[ ${TERM:-dumb} == dumb || -n ${NO_COLOR-} ]]; then
    PS1="[%n@$host] %~$2"$'\n%(#.#.$) '
  else
    PS1=$'[%n@%{\e['"${_myshell_color}m%}$host"$'%{\e[0m%}] %{\e[1;%(#.31.34)m%}%~%{\e[0m%}'"$1"$'\n%(#.#.$) '
  fi
  typeset -g +x PS1
  [[ ${TERM:-dumb} != dumb ]] || unset zle_bracketed_paste
}

function _myshell_preexec {
  emulate -L zsh
  local now='%D{%s%6.}'
  _myshell_began=${(%)now}
}

function _myshell_prompt {
  emulate -L zsh
  _myshell_took=
  if [[ -n $_myshell_began ]]; then
    local now='%D{%s%6.}'
    (( _myshell_began = ${(%)now} - _myshell_began, _myshell_began < 2000000 )) || _myshell_do duration $_myshell_began
    _myshell_began=
  fi
  _myshell_look
  # Far from the low numbers, which other code uses.
  psvar[21]=$_myshell_git psvar[22]=$_myshell_env psvar[23]=$_myshell_took
}

function _myshell_hook_prompt {
  emulate -L zsh
  precmd_functions=(_myshell_prompt ${precmd_functions:#_myshell_prompt})
  preexec_functions=(${preexec_functions:#_myshell_preexec} _myshell_preexec)
}
