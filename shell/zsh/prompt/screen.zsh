# How the segments reach the screen in zsh. All text goes into psvar, which zsh shows as it is, so no name can run
# under any option. Our part of PS1 lies between %9001v and %9002v, which show nothing. What a terminal has put
# around that stays, and a PS1 without them is the user's.

# The first text is the room between the two sides.
function _myshell_begin_layout { _myshell_texts=("${(l:999:):-}") _myshell_char='%(#.#.$)' _myshell_char_color=; }

# Adds text in a colour to the caller's `out`.
function _myshell_paint {
  _myshell_texts+=("$2")
  set -- "$1" "%$((30 + $#_myshell_texts))v"
  if [[ -n $has_color && -n $1 ]]; then out+=$'%{\e['$1'm%}'$2$'%{\e[0m%}'; else out+=$2; fi
}

# Takes the names of the right side.
function _myshell_finish_layout {
  _myshell_fill_line right $((columns - ${top_used:-$input_used} - 2)) "$@"
  _myshell_right=$out
  if [[ -n $top_used && -n $out ]]; then
    # zsh itself cuts the padding, and drops this side, to suit a window that is resized.
    top+="%-$((used + 2))(l.%-$((used + 1))<<%31v%<<$out.)" _myshell_right=
  fi
  _myshell_left=$above${top_used:+$top$'\n'}$input
  out=$_myshell_char
  if (( ${_myshell_layout[(I)char]} )); then out=; _myshell_paint "$_myshell_char_color" "$_myshell_char"; fi
  _myshell_painted_char=$out
}

# Takes another left side, for a prompt that has no right one.
function _myshell_show_prompt {
  emulate -L zsh
  [[ $PS1 == *%9001v*%9002v* ]] || return 0
  local right=
  (( $# )) || right=$_myshell_right
  psvar[30]= psvar[31,-1]=("${_myshell_texts[@]}")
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
