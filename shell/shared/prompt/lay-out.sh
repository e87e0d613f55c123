# shellcheck shell=bash
# Turns the segments' values into lines. It runs only when one of them has changed. A segment is known by its index
# in _myshell_layout, where `newline` ends a line and `_right` the left side.

function _myshell_lay_out {
  @STANDARD_OPTIONS@
  local out used is_cut above='' top='' top_used='' top_is_cut='' input input_used start="$_myshell_first_index" end
  [[ $_myshell_screen == "$_myshell_styled_for" ]] || _myshell_meet_screen
  [[ $((_myshell_status > 0))$_myshell_keymap == "$_myshell_char_state" ]] || _myshell_forget_char
  for end in "${_myshell_line_ends[@]}"; do
    ((end < _myshell_right_at)) || break
    # The last column stays empty: terminals differ on what follows a full line.
    _myshell_fill_line left $((_myshell_columns - 1)) "$start" "$end"
    above+=${top_used:+$top$'\n'} top=$out top_used=$used top_is_cut=$is_cut start=$((end + 1))
  done
  # A quarter of the line is kept for typing.
  _myshell_fill_line left $((_myshell_columns * 3 / 4)) "$start" "$end"
  input=${out:+$out } input_used=$((used + 1)) out='' start=$((end + 1)) end=$((_myshell_first_index + ${#_myshell_layout[@]}))
  [[ $start == "$end" || -n $top_is_cut || ${TERM:-dumb} == dumb ]] || _myshell_add_right_side "$start" "$end"
  _myshell_finish_layout
}

# Notes what the terminal can show, and where the lines end. Every segment is then styled anew.
function _myshell_meet_screen {
  local name index="$_myshell_first_index" sample='é'
  _myshell_styled_for=$_myshell_screen _myshell_columns=$((${COLUMNS:-0} > 0 ? COLUMNS : 80))
  _myshell_has_color=1 _myshell_has_unicode='' _myshell_has_blocks=$_myshell_powerline
  [[ ${TERM:-dumb} != dumb && -z ${NO_COLOR-} ]] || _myshell_has_color='' _myshell_has_blocks=''
  [[ ${#sample} != 1 || ${TERM:-dumb} == dumb || $TERM == linux ]] || _myshell_has_unicode=1
  _myshell_styled_from=() _myshell_line_ends=() _myshell_char_at=-1 _myshell_char_state=''
  for name in "${_myshell_layout[@]}"; do
    case $name in
      newline) _myshell_line_ends+=("$index") ;;
      _right) _myshell_line_ends+=("$index") _myshell_right_at=$index ;;
      char) _myshell_char_at=$index ;;
    esac
    index=$((index + 1))
  done
}

function _myshell_forget_char {
  _myshell_char_state=$((_myshell_status > 0))$_myshell_keymap
  ((_myshell_char_at < 0)) || _myshell_styled_from[_myshell_char_at]=''
}

# Takes a side, the room, and the indexes at which the line starts and has ended. Sets `out` and its width, `used`,
# and `is_cut` where a segment did not fit.
function _myshell_fill_line {
  local side="$1" room=$(($2 - 2 * ($3 <= _myshell_char_at && _myshell_char_at < $4))) index gap='' block=''
  out='' used=0 is_cut=''
  for ((index = $3; index < $4; index++)); do
    [[ -n ${_myshell_values[index]} ]] || continue
    [[ ${_myshell_values[index]} == "${_myshell_styled_from[index]-}" ]] || _myshell_style
    if [[ -z $is_cut$_myshell_has_blocks${_myshell_is_text[index]} ]] && ((used + ${#gap} + _myshell_widths[index] <= room)); then
      out+=$gap${_myshell_painted[index]} used=$((used + ${#gap} + _myshell_widths[index])) gap=' '
    else
      _myshell_add_with_care
    fi
  done
  [[ -z $block ]] || _myshell_end_blocks
}

# For plain text, which has no space around it, for a block, and for what does not fit. The character always shows.
function _myshell_add_with_care {
  local name="${_myshell_layout[index]}" is_text="${_myshell_is_text[index]}" text="${_myshell_texts[index]}"
  local width="${_myshell_widths[index]}" painted="${_myshell_painted[index]}" is_block='' extra
  [[ -z $is_cut || $name == char ]] || return 0
  [[ -n $is_text || $name == char ]] || is_block=$_myshell_has_blocks
  [[ -z $is_text ]] || gap=''
  extra=$((is_block ? 3 : ${#gap}))
  if [[ $name != char ]] && ((used + extra + width > room)); then
    is_cut=1
    [[ $name == dir ]] && _myshell_shorten $((room - used - extra)) || return 0
  fi
  if [[ -n $is_block ]]; then
    _myshell_add_block
  else
    [[ -z $block ]] || _myshell_end_blocks
    out+=$gap$painted
  fi
  used=$((used + extra + width)) gap=' '
  [[ -z $is_text ]] || gap=''
}

# Cuts the start of the caller's `text`, so that it takes no more than this many columns, and paints it again.
function _myshell_shorten {
  local dots=...
  [[ -z $_myshell_has_unicode ]] || dots='…'
  (($1 >= 6)) || return 1
  while ((width + ${#dots} > $1)); do
    # No character is wider than two columns.
    text=${text:$(((width + ${#dots} - $1 + 1) / 2))}
    _myshell_measure "$text"
  done
  width=$((width + ${#dots})) _myshell_styled_from[index]=''
  _myshell_paint_segment "${_myshell_colors[index]}" "$dots$text"
}
