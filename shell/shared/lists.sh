# shellcheck shell=bash

# Edits a variable such as PATH: NAME, then `front`, `back` or `out`, and a folder. It is there once at most.
function _myshell_edit {
  @STANDARD_OPTIONS@
  local rest
  eval "rest=:\${$1-}:"
  while [[ $rest == *":$3:"* ]]; do rest=${rest%%":$3:"*}:${rest#*":$3:"}; done
  [[ $rest != :: ]] || rest=:
  case $2 in
    front) rest=:$3$rest ;;
    back) rest+=$3: ;;
  esac
  rest=${rest#:}
  eval "$1=\${rest%:}"
}
