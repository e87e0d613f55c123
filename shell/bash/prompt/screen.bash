# shellcheck shell=bash
# How the segments reach the screen in bash. PS1 is set once. It reads a variable, whose contents bash never
# expands again, so no name can run.

# What stands between \1 and \2 takes no room.
_myshell_sgr_open=$'\1\e[' _myshell_sgr_close=$'m\2' _myshell_sgr_reset=$'\1\e[0m\2' _myshell_first_index=0

# Takes a colour and a text, and sets the caller's `painted`.
function _myshell_paint_segment {
  painted=$2
  [[ -z $_myshell_has_color || -z $1 ]] || painted=$_myshell_sgr_open$1$_myshell_sgr_close$2$_myshell_sgr_reset
}

# readline redraws only the last line, so this side goes on the one above it.
function _myshell_add_right_side {
  local padding free=$((_myshell_columns - 1 - ${top_used:-0}))
  _myshell_fill_line right $((free - 1)) "$@"
  [[ -n $out ]] || return 0
  printf -v padding '%*s' $((free - used)) ''
  top+=$padding$out top_used=$((_myshell_columns - 1))
}

function _myshell_finish_layout {
  _myshell_above=$above${top_used:+$top$'\n'} _myshell_input=$input _myshell_input_width=$input_used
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

[[ ${_myshell_shell_id-} == $$.* ]] || _myshell_shell_id=$$.$RANDOM
shopt -s checkwinsize
# shellcheck disable=SC2016 # For the prompt.
PS1='${_myshell_shown-`_myshell_print_prompt $?`${PWD:0:_myshell_began=0}}'
