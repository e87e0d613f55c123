# shellcheck shell=bash
# The prompt that is made of segments. The build writes two lists of the same length: _myshell_layout has their
# names, and _myshell_sources the functions that leave their values in REPLY. _myshell_style_NAME says how one looks.

_myshell_prompt_count=${_myshell_prompt_count-0} _myshell_laid_out_from='' _myshell_styled_for='' _myshell_keymap=''
_myshell_took='' _myshell_on_answer=_myshell_draw

function _myshell_prompt {
  _myshell_prompt_count=$((_myshell_prompt_count + 1)) _myshell_keymap=''
  _myshell_stop_timer
  _myshell_draw
}

# The user's functions run below this one, so it has no `emulate`, and its variables have our prefix.
function _myshell_draw {
  local REPLY='' _myshell_ask _myshell_facts="$_myshell_status$_myshell_keymap"
  _myshell_values=() _myshell_screen="${COLUMNS-} ${TERM-}${NO_COLOR-}${LC_ALL-}${LC_CTYPE-}${LANG-}"
  for _myshell_ask in "${_myshell_sources[@]}"; do
    "$_myshell_ask"
    _myshell_values+=("${REPLY-}") _myshell_facts+=$'\n'${REPLY-} REPLY=''
  done </dev/null >/dev/null 2>&1
  [[ $_myshell_screen$_myshell_facts == "$_myshell_laid_out_from" ]] || _myshell_lay_out
  _myshell_laid_out_from=$_myshell_screen$_myshell_facts
  _myshell_show_prompt
}
