# shellcheck shell=bash
# shellcheck disable=SC2034 # The caller reads them.
# A completion that Cobra generates calls this where bash-completion is not loaded, and its own still needs that.
function __@PROGRAM@_init_completion {
  local line=${COMP_LINE:0:COMP_POINT}
  COMPREPLY=()
  IFS=$' \t\n' read -ra words <<<"$line"
  [[ $line != *[[:space:]] ]] || words+=('')
  cword=$((${#words[@]} - 1))
  cur=${words[cword]} prev=${words[cword - 1]}
}
