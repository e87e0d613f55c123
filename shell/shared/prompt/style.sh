# shellcheck shell=bash
# A segment's text, colour and width. They are kept until its value changes.

# Works on the segment at the caller's `index`.
function _myshell_style {
  local value="${_myshell_values[index]}" text color='' is_text='' is_labelled='' width painted
  local icon='' own_icon='' root_text='' root_color='' value_color=''
  _myshell_styled_from[index]=$value
  "_myshell_style_${_myshell_layout[index]}"
  ((EUID)) || text=${root_text:-$text} color=${root_color:-$color}
  color=${value_color:-$color}
  [[ $color != host ]] || color=$_myshell_color
  [[ -n $_myshell_has_unicode && -z $own_icon$_myshell_icons ]] || _myshell_suit_text
  ((index != _myshell_char_at)) || _myshell_style_as_char
  [[ -z $_myshell_has_blocks || -n $is_text || $index == "$_myshell_char_at" ]] || _myshell_style_as_block
  [[ ${#text} -le 500 && $text != *[[:cntrl:]]* ]] || text=${text:0:500} text=${text//[[:cntrl:]]/?}
  _myshell_measure "$text"
  _myshell_paint_segment "$color" "$text"
  _myshell_texts[index]=$text _myshell_colors[index]=$color _myshell_widths[index]=$width
  _myshell_painted[index]=$painted _myshell_is_text[index]=$is_text
}

# Adds the icon, or where there is no Unicode drops a format that has some: each byte would count as a column.
function _myshell_suit_text {
  [[ -z $_myshell_icons ]] || own_icon=${own_icon:-$icon}
  if [[ -z $_myshell_has_unicode ]]; then
    [[ -n $is_text || ${text/"$value"/} != *[![:ascii:]]* ]] || text=$value
  elif [[ -n $own_icon ]]; then
    # The icon takes the place of a built-in label such as "kube:".
    [[ -z $is_labelled ]] || text=$value
    text="$own_icon $text"
  fi
}

function _myshell_style_as_char {
  ((_myshell_status == 0)) || color=31
  _myshell_command_char=:
  [[ $text != '❯' ]] || _myshell_command_char='❮'
  [[ $_myshell_keymap != vicmd ]] || text=$_myshell_command_char
}
