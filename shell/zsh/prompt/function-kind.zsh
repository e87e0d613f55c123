# An error in the function ends nothing else.
function _myshell_call_segment {
  typeset +f -- "$1" || return 0
  { "$1"; } always { TRY_BLOCK_ERROR=0; }
}
