# shellcheck shell=bash
if _myshell_is_new cd on; then
  @ENTER_BY_NAME@
  for _myshell_each in '..=cd ..' '...=cd ../..' '-=cd -'; do
    # shellcheck disable=SC2139 # Meant to expand now.
    alias -- "${_myshell_each%%=*}" || @IS_FUNCTION@ -- "${_myshell_each%%=*}" || alias -- "$_myshell_each"
  done >/dev/null 2>&1
fi
