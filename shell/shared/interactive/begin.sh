# shellcheck shell=bash
# What the parts of `shell` share. Each has its setting in _myshell_with_PART: `on`, or a value that is spelled out.

# Takes a part and its setting. Succeeds once for each, so that a reload keeps what the user has changed.
function _myshell_is_new {
  [[ ${_myshell_shell_parts-} != *" $1=$2 "* ]] || return
  _myshell_shell_parts=" $1=$2 ${_myshell_shell_parts:+${_myshell_shell_parts/ $1=/ }}"
}

# A part adds to _myshell_after_rc what must see the whole of the rc file.
function _myshell_settle_shell {
  _myshell_prompt_hooks=("${_myshell_prompt_hooks[@]/#_myshell_settle_shell/:}")
  eval "_myshell_after_rc=''; $_myshell_after_rc"
}
_myshell_after_rc=${_myshell_after_rc-} _myshell_prompt_hooks+=(_myshell_settle_shell)
