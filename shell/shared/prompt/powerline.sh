# shellcheck shell=bash
# Segments as blocks, joined by arrows. A block is its colour reversed, so its text has the terminal's background.

function _myshell_style_as_block {
  color=${color#1;}
  [[ ${color:-0} != 0 ]] || color='38;5;244'
  color="7;$color"
}

# For _myshell_fill_line, whose `block` is the colour of the one before.
function _myshell_add_block {
  local new="${_myshell_colors[index]#7;}" padding="$_myshell_sgr_open${_myshell_colors[index]}$_myshell_sgr_close $_myshell_sgr_reset"
  if [[ $side == right ]]; then
    _myshell_add_arrow $'\xee\x82\xb2' "$new" "$block"
  elif [[ -n $block ]]; then
    _myshell_add_arrow $'\xee\x82\xb0' "$block" "$new"
  fi
  out+=$padding$painted$padding block=$new
}

function _myshell_end_blocks {
  [[ $side == right ]] || _myshell_add_arrow $'\xee\x82\xb0' "$block" ''
  block=''
}

# Takes the arrow, its colour, and that of its background: 3x as a foreground is 4x as a background.
function _myshell_add_arrow {
  [[ -n $_myshell_has_unicode ]] || set -- ' ' "$2" ''
  out+=$_myshell_sgr_open$2${3:+;4${3#3}}$_myshell_sgr_close$1$_myshell_sgr_reset
}
