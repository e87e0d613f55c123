# shellcheck shell=bash
# Turns the segments' values into lines. It runs only when one of them has changed.

function _myshell_lay_out {
  @STANDARD_OPTIONS@
  local columns=$((${COLUMNS:-0} > 0 ? COLUMNS : 80)) has_color=1 has_unicode='' has_blocks='' name names=('')
  local out used is_cut above='' top='' top_used='' top_is_cut='' input='' input_used=0 room sample='é'
  [[ ${TERM:-dumb} != dumb && -z ${NO_COLOR-} ]] || has_color=''
  [[ ${#sample} != 1 || ${TERM:-dumb} == dumb || $TERM == linux ]] || has_unicode=1
  [[ -z $has_color ]] || has_blocks=$_myshell_powerline
  _myshell_begin_layout
  for name in "${_myshell_layout[@]}"; do
    case $name in
      newline)
        # The last column stays empty: terminals differ on what follows a full line.
        _myshell_fill_line left $((columns - 1)) "${names[@]}"
        above+=${top_used:+$top$'\n'} top=$out top_used=$used top_is_cut=$is_cut names=('')
        ;;
      _right)
        # A quarter of the line is kept for typing.
        _myshell_fill_line left $((columns * 3 / 4)) "${names[@]}"
        input=$out input_used=$((used + 1)) names=('')
        [[ -z $out ]] || input+=' '
        ;;
      *) names+=("$name") ;;
    esac
  done
  [[ -z $top_is_cut && ${TERM:-dumb} != dumb ]] || names=('')
  _myshell_finish_layout "${names[@]}"
}

# Takes a side, the room, and names. Sets `out` and its width, `used`, and `is_cut` where a segment did not fit.
function _myshell_fill_line {
  local side="$1" room="$2" name text color is_text width extra gap='' block=''
  shift 2
  out='' used=0 is_cut=''
  [[ " $* " != *' char '* ]] || room=$((room - 2))
  for name in "$@"; do
    if [[ -z $name || (-n $is_cut && $name != char) ]] || ! _myshell_style "$name"; then continue; fi
    [[ $name != char ]] || _myshell_style_as_char
    _myshell_measure "$text"
    if [[ -n $is_text ]]; then extra=0; elif [[ -n $has_blocks && $name != char ]]; then extra=3; else extra=${#gap}; fi
    if [[ $name != char ]] && ((used + extra + width > room)); then
      is_cut=1
      if [[ $name != dir ]] || ! _myshell_shorten $((room - used - extra)); then continue; fi
    fi
    if ((extra == 3)); then
      _myshell_add_block
    else
      [[ -z $block ]] || _myshell_end_blocks
      [[ -n $is_text ]] || out+=$gap
      _myshell_paint "$color" "$text"
    fi
    used=$((used + extra + width))
    [[ -n $is_text ]] && gap='' || gap=' '
  done
  [[ -z $block ]] || _myshell_end_blocks
}

# Sets the caller's `text`, `color` and `is_text`. Fails where the segment has nothing to say.
function _myshell_style {
  local value icon='' own_icon='' root_text='' root_color='' value_color='' is_labelled=''
  color='' is_text=''
  "_myshell_style_$1"
  [[ -n $value ]] || return 1
  ((EUID)) || text=${root_text:-$text} color=${root_color:-$color}
  color=${value_color:-$color}
  [[ $color != host ]] || color=$_myshell_color
  [[ -z $_myshell_icons ]] || own_icon=${own_icon:-$icon}
  if [[ -z $has_unicode ]]; then
    # The line editor would take each byte for a column.
    [[ ${text/"$value"/} != *[![:ascii:]]* ]] || text=$value
  elif [[ -n $own_icon ]]; then
    # The icon takes the place of a built-in label such as "kube:".
    [[ -z $is_labelled ]] || text=$value
    text="$own_icon $text"
  fi
  text=${text:0:500} text=${text//[[:cntrl:]]/?}
}

function _myshell_style_as_char {
  ((_myshell_status == 0)) || color=31
  _myshell_char=$text _myshell_char_color=$color _myshell_command_char=:
  [[ $text != '❯' ]] || _myshell_command_char='❮'
  [[ $_myshell_keymap != vicmd ]] || text=$_myshell_command_char
}

# Cuts the start of the caller's `text`, so that it takes no more than this many columns.
function _myshell_shorten {
  local dots=...
  [[ -z $has_unicode ]] || dots='…'
  (($1 >= 6)) || return 1
  while ((width + ${#dots} > $1)); do
    # No character is wider than two columns.
    text=${text:$(((width + ${#dots} - $1 + 1) / 2))}
    _myshell_measure "$text"
  done
  text=$dots$text width=$((width + ${#dots}))
}
