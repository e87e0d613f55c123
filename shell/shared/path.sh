# shellcheck shell=bash

# Puts folders in front of PATH, in their order. One that an outer shell put there stays where it is,
# so that a virtualenv or a Node version chosen since keeps its lead.
function _myshell_path {
  # zsh: emulate -L zsh
  local dir front='' rest=":${PATH-}:"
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
