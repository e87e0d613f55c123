# shellcheck shell=bash
# Shrinks a prompt to its last character as its line is entered. From bash 4.4 on, readline clears the input line
# before it runs a key's command, and then draws only that line again. So Enter takes away the lines above.
# uses: interactive/capture

# Its argument keeps $_.
function _myshell_shrink_prompt {
  local lines="${_myshell_above//[!$'\n']/}"
  _myshell_trim=''
  # Not for a second line of the command, nor for a `read -e` within it.
  if [[ -n $_myshell_may_shrink && ${_myshell_began:-0} == 0 && $PS1 == *_myshell_shown* ]]; then
    [[ -z $lines ]] || printf '\e[%dA\e[J' "${#lines}" >&2
    _myshell_plan_trim
  fi
  _myshell_may_shrink=''
}

# What stands before the character on the input line is deleted by PS0. That line must be the row above the cursor
# by then, so it may not wrap, and bash may not echo it after history expansion.
function _myshell_plan_trim {
  local width
  ((_myshell_char_at >= 0)) && [[ $_myshell_input == ?*"${_myshell_painted[_myshell_char_at]} " ]] || return 0
  [[ $READLINE_LINE != *[[:cntrl:]!]* && $READLINE_LINE != ^* && $- != *v* ]] || return 0
  _myshell_measure "$READLINE_LINE"
  ((_myshell_input_width + width >= ${COLUMNS:-0})) ||
    _myshell_trim=$'\e[A\r\e['$((_myshell_input_width - _myshell_widths[_myshell_char_at] - 1))$'P\n'
}

# At the first prompt, since the rc file may yet bind the key.
function _myshell_watch_enter {
  _myshell_may_shrink=1 _myshell_trim=''
  [[ -z $_myshell_watches_enter ]] || return 0
  _myshell_watches_enter=1
  # shellcheck disable=SC2016 # For the prompt.
  [[ ${PS0-} == *_myshell_trim* ]] || PS0='${_myshell_trim-}'${PS0-}
  local keymap
  for keymap in emacs vi-insert vi-command; do _myshell_bind_enter "$keymap"; done 2>/dev/null
}

# An Enter that the user has given another job keeps it.
function _myshell_bind_enter {
  local _myshell_text
  _myshell_capture _myshell_print_enter_keys "$1"
  [[ $_myshell_text == *'accept-line can'*'"\C-m"'[,.]* || $_myshell_text == *'"\C-m": "\C-j"'* ]] || return 0
  # shellcheck disable=SC2016 # For the key.
  bind -m "$1" -x '"\e[9001~": _myshell_shrink_prompt "$_"'
  bind -m "$1" '"\C-m": "\e[9001~\C-j"'
  _myshell_undo+="_myshell_trim=''; bind -m $1 '\"\\C-m\": accept-line';"
}

function _myshell_print_enter_keys {
  bind -m "$1" -q accept-line
  bind -m "$1" -s
}

_myshell_watches_enter=''
[[ ${TERM:-dumb} == dumb ]] || ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 404)) || _myshell_prompt_hooks+=(_myshell_watch_enter)
