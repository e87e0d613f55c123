# shellcheck shell=bash

# Tab offers mirrors.
function _myshell_offer_comida {
  [[ $1 == comida:add || $1 == comida:serve || $2 == -* ]] || _myshell_keys_comida mirrors
}
