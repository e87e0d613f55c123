# shellcheck shell=bash

function _myshell_prompt_dirty {
  _myshell_prompt && :
  _myshell_do dirty
  return "${_myshell_last-0}"
}
