# Stands in for a prompt hook that only prints, and prints the same until something has changed.
function @HOOK@ {
  if [[ @LAST_SEEN@ != @STATE@ ]]; then
    typeset -g @VARIABLE@_output="$(@WHOLE_HOOK@ "$@")" @VARIABLE@=@STATE@
  fi
  builtin print -rn -- "$@VARIABLE@_output"
}
