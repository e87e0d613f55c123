# shellcheck shell=bash
# The prompt that is made of segments. The build lists them in _myshell_layout, and writes two functions for each:
# _myshell_ask_NAME leaves its value in REPLY and keeps it, and _myshell_style_NAME says how that value looks.

_myshell_prompt_count=${_myshell_prompt_count-0} _myshell_laid_out_from='' _myshell_keymap='' _myshell_took=''
_myshell_on_answer=_myshell_draw

function _myshell_prompt {
  _myshell_prompt_count=$((_myshell_prompt_count + 1)) _myshell_keymap=''
  _myshell_stop_timer
  _myshell_draw
}

# The user's functions run below this one, so it has no `emulate`, and its variables have our prefix.
function _myshell_draw {
  local REPLY _myshell_name
  local _myshell_facts="${COLUMNS-} $_myshell_status $_myshell_keymap ${TERM-}${NO_COLOR-}${LC_ALL-}${LC_CTYPE-}${LANG-}"
  for _myshell_name in "${_myshell_layout[@]}"; do
    REPLY=''
    "_myshell_ask_$_myshell_name"
    _myshell_facts+=$'\n'${REPLY-}
  done </dev/null >/dev/null 2>&1
  [[ $_myshell_facts == "$_myshell_laid_out_from" ]] || _myshell_lay_out
  _myshell_laid_out_from=$_myshell_facts
  _myshell_show_prompt
}

# In the layout, this stands between the left side and the right.
function _myshell_ask__right { :; }
