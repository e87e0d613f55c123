# shellcheck shell=bash

_myshell_place='' _myshell_known=.

# Runs for every prompt.
function _myshell_prompt {
  _myshell_took='' _myshell_head=''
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
}
