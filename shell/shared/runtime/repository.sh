# shellcheck shell=bash
# Finding the repository as git does, without git. In zsh this runs under the caller's `emulate`.

# Sets _myshell_repo to the folder that holds HEAD, or to /dev/null, and _myshell_work_tree to the one that holds .git.
function _myshell_find_repository {
  local dir=.
  _myshell_repo=${GIT_DIR-} _myshell_work_tree=${GIT_WORK_TREE-}
  while [[ -z $_myshell_repo ]]; do
    if [[ -f $dir/.git || -e $dir/.git/HEAD ]]; then
      _myshell_repo=$dir/.git _myshell_work_tree=${GIT_WORK_TREE:-$dir}
    elif [[ -f $dir/HEAD && (-d $dir/objects && -d $dir/refs || -f $dir/commondir) ]]; then
      # A bare repository, or the inside of a .git.
      _myshell_repo=$dir
    elif [[ ! -e $dir/.. || $dir -ef $dir/.. ]] || _myshell_is_ceiling "$dir/.."; then
      _myshell_repo=/dev/null
    fi
    dir+=/..
  done
  # In a worktree or a submodule, .git is a file that names the real folder.
  local line
  if _myshell_first_line "$_myshell_repo"; then
    line=${line#gitdir: }
    [[ $line == /* || $_myshell_repo != */* ]] && _myshell_repo=$line || _myshell_repo=${_myshell_repo%/*}/$line
  fi
  # Another user's repository would give an error with every prompt.
  [[ -r $_myshell_repo/HEAD ]] || _myshell_repo=/dev/null _myshell_work_tree=''
}

function _myshell_is_ceiling {
  local rest="${GIT_CEILING_DIRECTORIES-}:"
  while [[ $rest == *?:* ]]; do
    [[ $rest != /* || ! $1 -ef ${rest%%:*} ]] || return 0
    rest=${rest#*:}
  done
  return 1
}
