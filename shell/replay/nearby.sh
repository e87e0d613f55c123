# shellcheck shell=bash

# Whether a file with one of these names lies in the current folder or above it. A link on the way has
# two sets of parents, so both are tried.
function _myshell_is_nearby {
  local name by_name="$PWD" by_parents=.
  while :; do
    for name in "$@"; do [[ ! -e $by_name/$name && ! -e $by_parents/$name ]] || return 0; done
    [[ $by_name == */* || (-d $by_parents/.. && ! $by_parents -ef $by_parents/..) ]] || return 1
    by_name=${by_name%/*} by_parents=$by_parents/..
  done
}
