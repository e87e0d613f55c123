# shellcheck shell=bash

# The hook of the first prompt, which spares a start the real one where there is a plain branch or none.
function _myshell_first_prompt {
  local last=$? d=.
  until [[ -e $d/.git || ! -e $d/.. || $d -ef $d/.. ]]; do d+=/..; done
  d+=/.git _myshell_hook=_myshell_prompt
  [[ -f $d/HEAD && -r $d/HEAD ]] && read -r _myshell_git <"$d/HEAD"
  if [[ (! -e $d || $_myshell_git == 'ref: refs/heads/'[!.]* && ! -e $d/MERGE_HEAD && ! -e $d/MERGE_MSG) &&
    -z ${VIRTUAL_ENV-}${CONDA_DEFAULT_ENV-}${GIT_DIR-} && $PWD$_myshell_git != *[[:cntrl:]]* ]]; then
    _myshell_git=${_myshell_git:16}
  else
    _myshell_prompt "$last"
  fi
  return "$last"
}
