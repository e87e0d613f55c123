# shellcheck shell=bash
# What the first prompt in a directory needs. What is rare is in segments.sh.

function _myshell_arrive {
  @STANDARD_OPTIONS@
  local d=.
  # By way of .., as git does: the path in PWD may lead through a link.
  until [[ -e $d/.git || ! -e $d/.. || $d -ef $d/.. ]]; do d+=/..; done
  # _myshell_near is where a new repository would hide the one that was found.
  _myshell_place=$1 _myshell_repo=${GIT_DIR:-$d/.git} _myshell_env='' _myshell_near=.git
  [[ $d != . ]] || _myshell_near=''
  [[ (-r $_myshell_repo/HEAD || ! -e $_myshell_repo) && $1 == "$PWD" && $1${_myshell_odd_dir-} != *[[:cntrl:]]* ]] || _myshell_do arrive_rarely
}

# Called when HEAD reads differently, and in the middle of a merge or the like.
function _myshell_name_branch {
  @STANDARD_OPTIONS@
  _myshell_git=${_myshell_head:16} _myshell_known=$_myshell_head
  [[ -z $_myshell_head || ($_myshell_head == 'ref: refs/heads/'[!.]* && $_myshell_git != *[[:cntrl:]]* && -z $1) ]] ||
    _myshell_do git_state
}

function _myshell_prompt_marks { _myshell_do dirty; }

_myshell_prompt_hooks+=(_myshell_prompt) _myshell_undo+='_myshell_remove_prompt;'
