# shellcheck shell=bash

# Tab offers the user's palettes, then the program to run.
function _myshell_offer_palette {
  case $2 in
    0) _myshell_print_entries "${_myshell_config-}/palettes" | command sed 's/\.[^.]*$//' ;;
    1) _myshell_print_entries "$PATH" ;;
  esac
}
