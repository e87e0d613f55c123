# shellcheck shell=bash
# The part of the prompt that runs every time. What is rare is in segments.sh.

function _myshell_look {
  [[ $PWD:${VIRTUAL_ENV-}:${CONDA_DEFAULT_ENV-}:${GIT_DIR-} == "$_myshell_place" && ($_myshell_top == . || ! -e .git) ]] ||
    _myshell_arrive
  if [[ -z $_myshell_repo || ! -f $_myshell_repo/HEAD ]] || ! IFS= read -r _myshell_git <"$_myshell_repo/HEAD"; then
    _myshell_git=''
    [[ -z $_myshell_repo ]] || _myshell_place=''
  elif [[ $_myshell_git != 'ref: refs/heads/'[!.]* || $_myshell_git == *[[:cntrl:]]* || -e $_myshell_repo/MERGE_HEAD ||
    -e $_myshell_repo/CHERRY_PICK_HEAD || -e $_myshell_repo/REVERT_HEAD || -e $_myshell_repo/rebase-apply ||
    -e $_myshell_repo/BISECT_LOG ]]; then
    _myshell_do git_state
  else
    _myshell_git=${_myshell_git:16}
  fi
}

# Finds what stays the same until the directory or the environment changes.
function _myshell_arrive {
  _myshell_place=$PWD:${VIRTUAL_ENV-}:${CONDA_DEFAULT_ENV-}:${GIT_DIR-} _myshell_top=. _myshell_env=''
  # By way of .., as git does: the path in PWD may lead through a link.
  while [[ ! -e $_myshell_top/.git && -e $_myshell_top/.. && ! $_myshell_top -ef $_myshell_top/.. ]]; do
    _myshell_top+=/..
  done
  _myshell_repo=${GIT_DIR:-$_myshell_top/.git}
  [[ -e $_myshell_repo ]] || _myshell_repo=''
  [[ ! -f $_myshell_repo && -z ${VIRTUAL_ENV-}${CONDA_DEFAULT_ENV-}${_myshell_odd_dir-} && $PWD != *[[:cntrl:]]* ]] ||
    _myshell_do arrive_rarely
}
