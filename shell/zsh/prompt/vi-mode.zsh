function _myshell_show_vi_mode {
  [[ $KEYMAP == vicmd || -n $_myshell_keymap ]] || return 0
  [[ $KEYMAP == vicmd ]] && _myshell_keymap=vicmd || _myshell_keymap=
  _myshell_laid_out_from=
  _myshell_lay_out
  _myshell_show_prompt
  zle reset-prompt
}

# At the first prompt, since the rc file may yet define that widget.
function _myshell_watch_vi_mode {
  [[ -n $_myshell_watches_vi_mode ]] || _myshell_hook_editor keymap-select _myshell_show_vi_mode
  _myshell_watches_vi_mode=1
}
_myshell_watches_vi_mode= _myshell_prompt_hooks+=(_myshell_watch_vi_mode)
