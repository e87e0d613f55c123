# shellcheck shell=bash

# Prints a function, named $1, that sets _myshell_parts to an export, whose first part is then for eval.
# It is the export that this shell has loaded, else the one last made here while that is current.
# Only where it is not does Node run. Call this in a subshell.
function _myshell_print_export {
  @STANDARD_OPTIONS@
  if [[ $_myshell_runtime != exported ]]; then
    local kept="$_myshell_data/hosts/$_myshell_machine_id/export/parts.sh" made
    _myshell_parts=()
    if ! { [[ -r $kept ]] && _myshell_unaliased . "$kept" && _myshell_fresh; }; then
      # With a broken config, or without Node, the last one serves.
      if made=$(_myshell_run export --cache </dev/null); then eval "$made"; fi
    fi
    ((${#_myshell_parts[@]} > 0)) || return
  fi
  printf 'function %s {\n\\local LC_ALL=C\n\\unset -f %s\n_myshell_parts=(\n' "$1" "$1"
  _myshell_print_parts
  printf ')\n}\n'
}
