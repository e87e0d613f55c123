# The files that led here, innermost first, a line each. And the styles, as a loader compares them.
function _myshell_note_callers {
  emulate -L zsh
  typeset -g _myshell_callers=${(F)${funcfiletrace%:*}}
  _myshell_list_styles
}
