# Shrinks a prompt to its last character as its line is entered.

function _myshell_shrink_prompt {
  [[ $CONTEXT == start ]] || return 0
  _myshell_show_only_char
  zle reset-prompt
}

function _myshell_show_only_char {
  emulate -L zsh
  local char='%(#.#.$)'
  (( _myshell_char_at < 0 )) || char=$_myshell_painted[_myshell_char_at]
  _myshell_show_prompt "$char "
}

# At the first prompt, since the rc file may yet define that widget.
function _myshell_watch_enter {
  [[ -n $_myshell_watches_enter ]] || _myshell_hook_editor line-finish _myshell_shrink_prompt
  _myshell_watches_enter=1
}
_myshell_watches_enter=
[[ ${TERM:-dumb} == dumb ]] || _myshell_prompt_hooks+=(_myshell_watch_enter)
