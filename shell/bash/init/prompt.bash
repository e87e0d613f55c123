# shellcheck shell=bash
# PS1 is set once. It reads variables, whose contents bash never expands again, so no name can run.

# Only element 0 is set, so ${_myshell_zero[N]-text} shows the text where N is not 0.
_myshell_zero='' _myshell_ps1_before=${_myshell_ps1_before-${PS1-}} _myshell_git='' _myshell_env='' _myshell_took='' _myshell_began=''
PS1='[\u@\[\e['"$_myshell_color"'m\]'"${_myshell_short_host//[![:alnum:]_-]/?}"'\[\e[0m\]] \[\e[1;'$((EUID ? 34 : 31))'m\]\w'"$_myshell_segments"'\[\e[0m\]\n\$ '
export -n PS1
shopt -s promptvars
[[ ${TERM:-dumb} != dumb && -z ${NO_COLOR-} ]] || _myshell_do adapt_prompt
# shellcheck disable=SC2016 # Expanded as a command starts: the subscript notes the time.
[[ -z ${EPOCHREALTIME-} || ${PS0-} == *_myshell_began* ]] ||
  { declare -gA _myshell_none && PS0+='${_myshell_none[${_myshell_began:=$EPOCHREALTIME}]-}'; }
