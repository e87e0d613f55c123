# shellcheck shell=bash
# PS1 is set once. It reads variables, whose contents bash never expands again, so no name can run.

# Runs for every prompt, and hands $? on to the next hook.
function _myshell_prompt {
  _myshell_last=$? _myshell_took='' _myshell_head=''
  [[ -z $_myshell_began || $_myshell_began > $EPOCHSECONDS ]] || _myshell_do duration "$_myshell_began" "$EPOCHREALTIME"
  _myshell_began=''
  [[ $PWD${VIRTUAL_ENV-}${CONDA_DEFAULT_ENV-}${GIT_DIR-} == "$_myshell_place" && ! -e $_myshell_near ]] ||
    _myshell_arrive "$PWD${VIRTUAL_ENV-}${CONDA_DEFAULT_ENV-}${GIT_DIR-}"
  [[ -f $_myshell_repo/HEAD ]] && read -r _myshell_head <"$_myshell_repo/HEAD"
  if [[ -e $_myshell_repo/MERGE_HEAD || -e $_myshell_repo/MERGE_MSG ]]; then
    _myshell_name_branch busy
  elif [[ $_myshell_head != "$_myshell_known" ]]; then
    _myshell_name_branch ''
  fi
  return "$_myshell_last"
}

# Only element 0 is set, so ${_myshell_zero[N]-text} shows the text where N is not 0.
_myshell_zero=('') _myshell_ps1_before=${_myshell_ps1_before-${PS1-}} _myshell_hook=_myshell_prompt
_myshell_place='' _myshell_known=. _myshell_git='' _myshell_env='' _myshell_took='' _myshell_began=''
export -n PS1='[\u@\[\e['"$_myshell_color"'m\]\h\[\e[0m\]] \[\e[1;'$((EUID ? 34 : 31))'m\]\w'"$_myshell_segments"'\[\e[0m\]\n\$ '
shopt -s promptvars
[[ ${TERM:-dumb} != dumb && -z ${NO_COLOR-}${MYSHELL_HOST-} ]] || _myshell_do adapt_prompt
# shellcheck disable=SC2016 # Expanded as a command starts: the subscript notes the time.
[[ -z ${EPOCHREALTIME-} || ${PS0-} == *_myshell* ]] ||
  { declare -gA _myshell_none && PS0+='${_myshell_none[${_myshell_began:=$EPOCHREALTIME}]-}'; }
