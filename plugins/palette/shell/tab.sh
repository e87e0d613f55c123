# shellcheck shell=bash

# Tab offers the user's palettes, then the program to run.
function _myshell_palette_complete {
  case $MYSHELL_TAB_PLACE in
    0) myshell_offer config palettes | command sed 's/\.[^.]*$//' ;;
    1) myshell_offer entries "$PATH" ;;
  esac
}
