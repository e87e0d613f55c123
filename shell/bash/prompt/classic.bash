# shellcheck shell=bash

# Runs for every prompt.
function _myshell_prompt {
  _myshell_took='' _myshell_head=''
  [[ -z $_myshell_began || $_myshell_began > $EPOCHSECONDS ]] || _myshell_do duration "$EPOCHREALTIME"
  _myshell_began=''
  set -- "$PWD${VIRTUAL_ENV-}${CONDA_DEFAULT_ENV-}${GIT_DIR-}${GIT_CEILING_DIRECTORIES-}"
  [[ $1 == "${_myshell_place-}" && ! -e $_myshell_near && ! -e HEAD ]] || _myshell_arrive "$1"
  [[ -f $_myshell_repo/HEAD ]] && read -r _myshell_head <"$_myshell_repo/HEAD"
  _myshell_git=${_myshell_head:16}
  [[ -z $_myshell_head || $_myshell_head == 'ref: refs/heads/'[!.]* && $_myshell_git != *[[:cntrl:]]* &&
    ! -e $_myshell_repo/MERGE_HEAD && ! -e $_myshell_repo/MERGE_MSG ]] || _myshell_do name_branch
}

# PS1 is set once. It reads variables, whose contents bash never expands again, so no name can run.
# Only element 0 is set, so ${_myshell_zero[N]-text} shows the text where N is not 0.
_myshell_zero=''
# shellcheck disable=SC2016
PS1='[\u@\[\e[${_myshell_color}m\]'"${_myshell_short_host//[![:alnum:]_-]/?}"'\[\e[0m\]] \[\e[1;'$((EUID ? 34 : 31))'m\]\w'"$_myshell_segments"'\[\e[0m\]\n\$ '
[[ ${TERM:-dumb} != dumb && -z ${NO_COLOR-} ]] || _myshell_do adapt_prompt
