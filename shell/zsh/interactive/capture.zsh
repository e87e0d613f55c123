# Sets _myshell_text to what a command prints. zsh makes and removes the file of =(<<<) without a fork.
function _myshell_capture {
  emulate -L zsh
  if [[ -w ${TMPPREFIX:h} ]]; then
    function { "${@:2}" >>$1 2>/dev/null; _myshell_text=$(<$1); } =(<<<'') "$@"
  else
    _myshell_text=$("$@" 2>/dev/null) || :
  fi
}
