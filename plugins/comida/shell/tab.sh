# shellcheck shell=bash

# Tab offers mirrors.
function _myshell_comida_complete {
  [[ $MYSHELL_TAB_COMMAND == 'comida add' || $MYSHELL_TAB_COMMAND == 'comida serve' || $MYSHELL_TAB_PLACE == -* ]] || myshell_offer keys comida.mirrors
}
