# How the segments reach the screen in zsh. All text goes into psvar, which zsh shows as it is, so no name can run
# under any option. Our part of PS1 lies between %9001v and %9002v, which show nothing. What a terminal has put
# around that stays, and a PS1 without them is the user's.

_myshell_sgr_open=$'%{\e[' _myshell_sgr_close='m%}' _myshell_sgr_reset=$'%{\e[0m%}' _myshell_first_index=1

# What goes into psvar from 31 on: the room between the two sides, then the text of each segment.
_myshell_psvar=("${(l:999:):-}")

# Takes a colour and the text of the segment at the caller's `index`, and sets its `painted`.
function _myshell_paint_segment {
  _myshell_psvar[index+1]=$2 painted=%$((31 + index))v
  [[ -z $_myshell_has_color || -z $1 ]] || painted=$_myshell_sgr_open$1$_myshell_sgr_close$painted$_myshell_sgr_reset
}

function _myshell_add_right_side {
  _myshell_fill_line right $((_myshell_columns - ${top_used:-$input_used} - 2)) "$@"
  [[ -n $top_used && -n $out ]] || return 0
  # zsh itself cuts the padding, and drops this side, to suit a window that is resized.
  top+="%-$((used + 2))(l.%-$((used + 1))<<%31v%<<$out.)" out=
}

function _myshell_finish_layout { _myshell_left=$above${top_used:+$top$'\n'}$input _myshell_right=$out; }

# Takes another left side, for a prompt that has no right one.
function _myshell_show_prompt {
  emulate -L zsh
  [[ $PS1 == *%9001v*%9002v* ]] || return 0
  local right=
  (( $# )) || right=$_myshell_right
  psvar[30]= psvar[31,-1]=("${_myshell_psvar[@]}")
  PS1=${PS1%%\%9001v*}%9001v${1-$_myshell_left}%9002v${PS1##*\%9002v}
  [[ -z $right && $RPS1 != *%9001v* ]] || RPS1=${right:+%9001v$right}
}

function _myshell_stop_timer {
  _myshell_took=
  set -- "${(%)_myshell_clock}"
  (( $1 - ${_myshell_began:-$1} < 2000000 )) || _myshell_do duration "$1"
  _myshell_began=
}

# Takes the name of a widget that the line editor calls by itself, and a function to run there after any others.
function _myshell_hook_editor {
  emulate -L zsh
  [[ -o zle ]] && zmodload -i zsh/zle && autoload -Uz add-zle-hook-widget && add-zle-hook-widget $1 $2
  _myshell_undo+="add-zle-hook-widget -d $1 $2;"
}

# The line editor sets this as it loads.
[[ ${TERM:-dumb} != dumb ]] || { zmodload -i zsh/zle && unset zle_bracketed_paste; }
PS1=%9001v%9002v

# The right side of a theme that was loaded before goes with its left side. One that is set later stays.
_myshell_rps1_before=${_myshell_rps1_before-${RPS1:-${RPROMPT-}}}
[[ ${RPS1:-${RPROMPT-}} != "$_myshell_rps1_before" ]] || RPS1=
