# zsh redraws the prompt when the marks come.
function _myshell_dirty {
  emulate -L zsh
  typeset -g _myshell_marks _myshell_marks_fd _myshell_marks_late
  [[ -n $_myshell_head && -o zle ]] || return 0
  _myshell_show _myshell_add_marks
  if [[ -n $_myshell_marks_fd ]]; then
    _myshell_marks_late=1
  else
    exec {_myshell_marks_fd}< <(_myshell_git_marks </dev/null 2>/dev/null)
    zle -F $_myshell_marks_fd _myshell_marks_came
  fi
}

function _myshell_marks_came {
  emulate -L zsh
  local late=$_myshell_marks_late
  IFS= read -r -d '' -u $1 _myshell_marks
  zle -F $1
  exec {_myshell_marks_fd}<&-
  _myshell_marks_fd= _myshell_marks_late=
  [[ -n $_myshell_head ]] || return 0
  _myshell_name_branch busy
  # A command has run since git was asked, so ask again.
  if [[ -n $late ]]; then _myshell_dirty; else _myshell_show _myshell_add_marks; fi
  zle reset-prompt
}
