# shellcheck shell=bash
# Enter takes away the lines above the input. From bash 4.4 on, readline clears the input line before it runs
# a key's command, and then draws only that line again.

# Its argument keeps $_.
function _myshell_shrink_prompt {
  local lines="${_myshell_above//[!$'\n']/}"
  # Not for a second line of the command, nor for a `read -e` within it.
  [[ -n $_myshell_may_shrink && ${_myshell_began:-0} == 0 && -n $lines && $PS1 == *_myshell_shown* ]] && printf '\e[%dA\e[J' "${#lines}" >&2
  _myshell_may_shrink=''
}

# At the first prompt, since the rc file may yet bind the key.
function _myshell_watch_enter {
  _myshell_may_shrink=1
  [[ -z $_myshell_watches_enter ]] || return 0
  _myshell_watches_enter=1 _myshell_undo+='_myshell_bind_enter accept-line;'
  _myshell_bind_enter '"\e[9001~\C-j"'
}

function _myshell_bind_enter {
  local keymap
  for keymap in emacs vi-insert vi-command; do
    # shellcheck disable=SC2016 # For the key.
    bind -m "$keymap" -x '"\e[9001~": _myshell_shrink_prompt "$_"'
    bind -m "$keymap" "\"\\C-m\": $1"
  done 2>/dev/null
}

_myshell_watches_enter=''
[[ ${TERM:-dumb} == dumb ]] || ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 404)) || _myshell_prompt_hooks+=(_myshell_watch_enter)
