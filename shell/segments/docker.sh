# shellcheck shell=bash
# about: The Docker context or host, unless it is the default
# segment: { function: _myshell_segment_docker, color: 31, format: 'docker:{}', icon: "\uf308" }
# uses: prompt/settings

function _myshell_segment_docker {
  @STANDARD_OPTIONS@
  local line file_lines value="${DOCKER_HOST:-${DOCKER_CONTEXT-}}"
  if [[ -z $value ]] && _myshell_read_lines "${DOCKER_CONFIG:-${HOME-}/.docker}/config.json"; then
    for line in "${file_lines[@]}"; do
      [[ $line != *'"currentContext"'* ]] || { line=${line#*\"currentContext\"} && _myshell_unquote "${line#*:}"; }
    done
  fi
  # Docker Desktop makes desktop-linux the default.
  [[ $value == default || $value == desktop-linux || $value == unix://* ]] || REPLY=$value
}
