# shellcheck shell=bash
# The file that a stub sources, with its own name and its arguments. A copy of a stub under another name
# gets the body under that name.
@ALIASES_OFF@
@DEFINITION@
@ALIASES_BACK@
"$@"
