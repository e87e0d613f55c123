# shellcheck shell=bash
# about: The container that this shell runs in
# segment: { function: _myshell_segment_container, color: 131, format: 'in:{}', icon: "\uf4b7" }
# uses: runtime/first-line prompt/settings

function _myshell_segment_container {
  [[ -n ${_myshell_container+set} ]] || _myshell_find_container
  REPLY=${CONTAINER_ID:-${_myshell_container:-${container-}}}
}

function _myshell_find_container {
  @STANDARD_OPTIONS@
  local line value
  _myshell_container=''
  if [[ -e /run/.containerenv ]]; then
    _myshell_read_setting /run/.containerenv '' name
    _myshell_container=${value:-podman}
  elif [[ -e /.dockerenv ]]; then
    _myshell_container=docker
  elif _myshell_first_line /run/systemd/container && [[ $line != wsl ]]; then
    _myshell_container=$line
  fi
}
