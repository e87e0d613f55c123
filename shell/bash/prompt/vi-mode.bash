# shellcheck shell=bash
# bash draws no new prompt when the vi mode changes, but from 4.4 on readline puts a text for each mode at the
# start of the last line. Where that line is only the character, those texts take its place.

function _myshell_show_vi_mode {
  # A user who has set readline's own indicator keeps it.
  [[ -n ${_myshell_vi_is_free+set} ]] || _myshell_vi_is_free=$([[ $(bind -v) == *'mode-in-prompt off'*vi-ins-mode* ]] && echo 1)
  local char='' painted=''
  ((_myshell_char_at < 0)) || char=${_myshell_texts[_myshell_char_at]-} painted=${_myshell_painted[_myshell_char_at]-}
  if [[ -o vi && -n $_myshell_vi_is_free && $_myshell_input == "$painted " && $char != *[\"\\]* ]]; then
    _myshell_shown=$_myshell_above' '
    [[ ${_myshell_vi_strings-} != "$painted" ]] || return 0
    _myshell_vi_strings=$painted
    bind 'set show-mode-in-prompt on'
    bind "set vi-ins-mode-string \"$painted\""
    _myshell_paint_segment "${_myshell_colors[_myshell_char_at]}" "$_myshell_command_char"
    bind "set vi-cmd-mode-string \"$painted\""
  else
    _myshell_hide_vi_mode
  fi
} 2>/dev/null

function _myshell_hide_vi_mode {
  [[ -z ${_myshell_vi_strings-} ]] || bind 'set show-mode-in-prompt off'
  _myshell_vi_strings=''
}

_myshell_undo+='_myshell_hide_vi_mode;'
