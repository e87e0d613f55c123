# Stands in for a prompt hook that has work only when something has changed. Its first run is replayed too.
function @HOOK@ {
  [[ @LAST_SEEN@ != @STATE@ ]] || return 0
  { [[ -z @LAST_SEEN@ ]] && . @LOADER@ 2>/dev/null; } || @WHOLE_HOOK@ "$@"
  typeset -g @VARIABLE@=@STATE@
}
