# PS1 is set once. It reads psvar, which zsh shows as text, so no name can run.

_myshell_ps1_before=${_myshell_ps1_before-$PS1} _myshell_clock='%D{%s%6.}'
_myshell_place= _myshell_known=. _myshell_git= _myshell_env= _myshell_took= _myshell_began= _myshell_head= _myshell_now=
typeset -g +x PS1=$'[%n@%{\e['"${_myshell_color}"$'m%}'"${_myshell_short_host//[^[:alnum:]_-]/?}"$'%{\e[0m%}] %{\e[1;%(#.31.34)m%}%~'"$_myshell_segments"$'%{\e[0m%}\n%(#.#.$) '
setopt prompt_percent
[[ ${TERM:-dumb} != dumb && -z ${NO_COLOR-} ]] || _myshell_do adapt_prompt
