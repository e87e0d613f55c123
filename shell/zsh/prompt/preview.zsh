# The line editor, which is not here, would put the right side in its place.
function _myshell_print_preview {
  emulate -L zsh
  print -rnP -- "$_myshell_left"
  [[ -z $_myshell_right ]] || print -rnP -- $'\037'"$_myshell_right"
}

function _myshell_time_segment {
  typeset -F 6 SECONDS=0
  _myshell_repeat_segment "$@"
  _myshell_seconds=$SECONDS
}
