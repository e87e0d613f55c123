# shellcheck shell=bash
# about: The version of Go that would run in this project
# segment: { function: _myshell_segment_go, color: 31, format: 'go:{}', icon: "\ue627" }
# uses: prompt/version

# From 1.21 on, go switches to a newer toolchain that the project asks for.
function _myshell_segment_go {
  @STANDARD_OPTIONS@
  local found key wanted rest
  _myshell_version go go go.mod go.work
  if [[ -z $REPLY || ${GOTOOLCHAIN-} == local ]] || _myshell_is_newer 1.21 "$REPLY"; then return 0; fi
  [[ ${GOTOOLCHAIN-} != go1* ]] || REPLY=${GOTOOLCHAIN#go} REPLY=${REPLY%+*}
  [[ ${GOTOOLCHAIN-} != go1* || $GOTOOLCHAIN == *+* ]] && _myshell_find_nearest go.work go.mod || return 0
  while IFS=$' \t\r' read -r key wanted rest && [[ $key != require ]]; do
    [[ $key != go && $key != toolchain ]] || ! _myshell_is_newer "${wanted#go}" "$REPLY" || REPLY=${wanted#go}
  done <"$found"
}
