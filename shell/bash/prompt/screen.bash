# shellcheck shell=bash
# How the segments reach the screen in bash. PS1 is set once. It reads a variable, whose contents bash never
# expands again, so no name can run.

function _myshell_begin_layout { _myshell_char=''; }

# Adds text in a colour to the caller's `out`. What stands between \1 and \2 takes no room.
function _myshell_paint {
  if [[ -n $has_color && -n $1 ]]; then out+=$'\1\e['"$1"$'m\2'"$2"$'\1\e[0m\2'; else out+=$2; fi
}

# Takes the names of the right side. readline redraws only the last line, so that side goes on the one above it.
function _myshell_finish_layout {
  local padding
  room=$((columns - ${top_used:--1} - 2))
  _myshell_fill_line right "$room" "$@"
  if [[ -n $out ]]; then
    printf -v padding '%*s' $((room + 1 - used)) ''
    top+=$padding$out top_used=$columns
  fi
  _myshell_above=$above${top_used:+$top$'\n'} _myshell_input=$input
  out=''
  _myshell_paint "${_myshell_char_color-}" "$_myshell_char"
  _myshell_painted_char=$out
}

function _myshell_show_prompt {
  _myshell_shown=$_myshell_above$_myshell_input
  [[ ! -o vi && -z ${_myshell_vi_strings-} ]] || _myshell_show_vi_mode
}

function _myshell_stop_timer {
  _myshell_took=''
  [[ -z $_myshell_began ]] || ((${EPOCHREALTIME/[.,]/} - ${_myshell_began/[.,]/} < 2000000)) || _myshell_do duration "$EPOCHREALTIME"
  _myshell_began=''
}

# PS1 calls this, in a subshell, where our hook does not run: PROMPT_COMMAND is read-only, or was overwritten.
function _myshell_print_prompt {
  _myshell_status=$1 _myshell_prompt_count=$RANDOM
  _myshell_prompt >/dev/null 2>&1
  printf %s "$_myshell_above$_myshell_input"
}

_myshell_shell_id=$$.$RANDOM
shopt -s checkwinsize
# shellcheck disable=SC2016 # For the prompt.
PS1='${_myshell_shown-`_myshell_print_prompt $?`${PWD:0:_myshell_began=0}}'
