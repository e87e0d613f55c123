# shellcheck shell=bash

# Puts folders in front of PATH, in their order. One that an outer shell put there stays where it is,
# so that a virtualenv or a Node version chosen since keeps its lead.
function _myshell_path {
  @STANDARD_OPTIONS@
  local dir front='' rest
  for dir in "$@"; do
    [[ -z $_myshell_nested_login || ${_myshell_path_placed-} != *":$dir:"* ]] || _myshell_restore_path_order "$dir"
  done
  rest=":${PATH-}:"
  for dir in "$@"; do
    _myshell_path_wanted+=:$dir:
    [[ -n $dir && :$front != *":$dir:"* ]] || continue
    if [[ $rest != *":$dir:"* ]]; then
      _myshell_path_added+=$dir:
    elif [[ ${_myshell_path_placed-} == *":$dir:"* ]]; then
      continue
    fi
    while [[ $rest == *":$dir:"* ]]; do rest=${rest%%":$dir:"*}:${rest#*":$dir:"}; done
    front+=$dir:
  done
  [[ -n $front ]] || return 0
  [[ $rest == *[!:]* ]] && rest=$front${rest#:} || rest=$front
  export PATH="${rest%:}" _myshell_path_placed="${_myshell_path_placed:-:}$front"
}

# A login shell inside another: the system's profile has moved its own folders to the front, as macOS does.
# Moves those that PATH began with, and that now stand before the folder $1, to just behind it.
function _myshell_restore_path_order {
  @STANDARD_OPTIONS@
  local dir rest=":$PATH:" ours='' theirs=''
  [[ $rest == *":$1:"* ]] || return 0
  local ahead="${rest%%":$1:"*}:"
  ahead=${ahead#:}
  while [[ -n $ahead ]]; do
    dir=${ahead%%:*} ahead=${ahead#*:}
    [[ :$_myshell_first_path: == *":$dir:"* && ${_myshell_path_placed-} != *":$dir:"* ]] && theirs+=$dir: || ours+=$dir:
  done
  rest=$ours$1:$theirs${rest#*":$1:"}
  PATH=${rest%:}
}

# Whether this is the first init of a login shell that runs inside another shell of ours.
_myshell_nested_login=''
[[ -z ${_myshell_first_path-} || -n ${_myshell_ps1+set} ]] || ! @IS_LOGIN@ || _myshell_nested_login=1
export _myshell_first_path="${_myshell_first_path-$PATH}"
