# shellcheck shell=bash

# As _myshell_find_repository, but it looks again only where the answer may have changed.
function _myshell_know_repository {
  set -- "$PWD ${GIT_DIR-} ${GIT_WORK_TREE-} ${GIT_CEILING_DIRECTORIES-}"
  [[ $1 == "$_myshell_repo_place" && ($_myshell_repo == /dev/null || -f $_myshell_repo/HEAD) &&
    ($_myshell_work_tree == . || ! -e .git && ! -e HEAD) ]] || _myshell_find_repository
  _myshell_repo_place=$1
}
_myshell_repo_place=''
