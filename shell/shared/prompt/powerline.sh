# shellcheck shell=bash
# Segments as blocks, joined by arrows. A block is its colour reversed, so its text has the terminal's background.

# For _myshell_fill_line, whose `block` is the colour of the one before.
function _myshell_add_block {
  local new="${color#1;}"
  [[ ${new:-0} != 0 ]] || new='38;5;243'
  if [[ $side == right ]]; then
    _myshell_paint_arrow $'\xee\x82\xb2' "$new" "$block"
  elif [[ -n $block ]]; then
    _myshell_paint_arrow $'\xee\x82\xb0' "$block" "$new"
  fi
  _myshell_paint "7;$new" " $text "
  block=$new
}

function _myshell_end_blocks {
  [[ $side == right ]] || _myshell_paint_arrow $'\xee\x82\xb0' "$block" ''
  block=''
}

# Takes the arrow, its colour, and that of its background: 3x as a foreground is 4x as a background.
function _myshell_paint_arrow {
  [[ -n $has_unicode ]] || set -- ' ' "$2" ''
  _myshell_paint "$2${3:+;4${3#3}}" "$1"
}
