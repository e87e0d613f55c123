# shellcheck shell=bash

# Sets the caller's `found` to the nearest file with one of these names, here or above.
function _myshell_find_nearest {
  local dir="${PWD%/}"
  while :; do
    for found in "$@"; do
      found=$dir/$found
      [[ ! -f $found ]] || return 0
    done
    found=''
    [[ $dir == */* ]] || return 1
    dir=${dir%/*}
  done
}
