# shellcheck shell=bash
# Asking readline about every key takes as long as all the rest of a start. So this asks about a few, and leaves
# the rest to the runtime, for a system that has no good /etc/inputrc, and for vi.

function _myshell_print_usual_keys {
  bind -q previous-history
  bind -q next-history
  bind -q beginning-of-line
  bind -q backward-word
}

function _myshell_fill_keymap {
  local _myshell_text key mode=emacs
  [[ $_myshell_with_keymap == on || -o $_myshell_with_keymap ]] || set -o "$_myshell_with_keymap"
  [[ ! -o vi ]] || mode='vi'
  [[ -o $mode && $mode != "${_myshell_filled_keymap-}" ]] || return 0
  _myshell_filled_keymap=$mode
  _myshell_capture _myshell_print_usual_keys
  if [[ $mode == emacs && $_myshell_text == *'[1~"'*'[1;5D"'* && ${TERM-} != rxvt* ]]; then
    for key in '[' O; do
      [[ ${_myshell_text%%$'\n'*} != *"${key}A\""* ]] || bind "\"\\e${key}A\": history-search-backward"
      [[ $_myshell_text != *next-history*"${key}B\""*beginning-of-line* ]] || bind "\"\\e${key}B\": history-search-forward"
    done
  else
    _myshell_do fill_keys
  fi
}

if _myshell_is_new keymap "$_myshell_with_keymap"; then
  _myshell_fill_keymap
  _myshell_after_rc+='_myshell_fill_keymap;'
fi
