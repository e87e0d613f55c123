# shellcheck shell=bash
# about: The Docker context or host, unless it is the default
# segment: { function: _myshell_segment_docker, color: 31, format: 'docker:{}', icon: "\uf308" }
# uses: prompt/settings

function _myshell_segment_docker {
  @STANDARD_OPTIONS@
  local value="${DOCKER_HOST:-${DOCKER_CONTEXT-}}" file="${DOCKER_CONFIG:-${HOME-}/.docker}/config.json" field
  [[ -n $value || ! -f $file || ! -r $file ]] || while IFS= read -r -d , field || [[ -n $field ]]; do
    [[ $field != *'"currentContext"'* ]] || { field=${field#*\"currentContext\"} && _myshell_unquote "${field#*:}" && break; }
  done <"$file"
  [[ $value == default || $value == unix://* ]] || REPLY=$value
}
