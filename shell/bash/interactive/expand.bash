# shellcheck shell=bash disable=SC2016

# Its argument keeps $_.
function _myshell_expand_word {
  # Before bash 5 the cursor's place is in bytes.
  ((BASH_VERSINFO[0] >= 5)) || local LC_ALL=C
  local _myshell_text after="${READLINE_LINE:READLINE_POINT}"
  [[ $after != [![:space:]]* ]] && _myshell_spell_out "${READLINE_LINE:0:READLINE_POINT}" || return 0
  READLINE_LINE=$_myshell_text$after READLINE_POINT=${#_myshell_text}
}

function _myshell_print_expand_keys {
  bind -m "$1" -q magic-space
  bind -m "$1" -q accept-line
  bind -m "$1" -s
  bind -m "$1" -X
}

# Space and Enter go on to do what they did. The sequences from \e[9100~ are ours.
function _myshell_bind_expand {
  local _myshell_text map space
  for map in emacs vi-insert; do
    _myshell_capture _myshell_print_expand_keys "$map"
    bind -m "$map" '"\e[9100~": accept-line'
    bind -m "$map" -x '"\e[9102~": _myshell_expand_word "$_"'
    if [[ $_myshell_text != *'" ":'* ]]; then
      space='\e[9103~ '
      bind -m "$map" '"\e[9103~": quoted-insert'
      [[ $_myshell_text != *'" "'* ]] || { space='\e[9104~' && bind -m "$map" '"\e[9104~": magic-space'; }
      bind -m "$map" "\" \": \"\\e[9102~$space\""
    fi
    [[ $_myshell_text != *'accept-line can'*'"\C-j"'[,.]* ]] || bind -m "$map" '"\C-j": "\e[9102~\e[9100~"'
    [[ $_myshell_text != *'accept-line can'*'"\C-m"'[,.]* ]] || bind -m "$map" '"\C-m": "\C-j"'
  done
} 2>/dev/null

[[ $- != *i* ]] || ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 404)) || _myshell_bind_expand || :
