# shellcheck shell=bash

# Tab offers the user's templates.
function _myshell_scaffold_complete {
  [[ $MYSHELL_TAB_PLACE != 0 ]] || myshell_offer config templates
}
