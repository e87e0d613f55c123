# myshell's one entry in precmd_functions, and in preexec_functions. They call what the sections have put in
# _myshell_prompt_hooks and _myshell_command_hooks. The user's code runs below them, so they have no `emulate`.

_myshell_status=${_myshell_status-0} _myshell_each=

function _myshell_before_prompt {
  _myshell_status=$?
  [[ -z $_myshell_pending ]] || _myshell_do catch_up
  [[ -z ${_comps+set} || -n ${_comps[myshell]-} ]] || _myshell_flush_compdefs
  for _myshell_each in "${_myshell_prompt_hooks[@]}"; do "$_myshell_each" || :; done
}

# zsh gives the line as it was typed only while it keeps a history.
function _myshell_before_command {
  for _myshell_each in "${_myshell_command_hooks[@]}"; do "$_myshell_each" "${1:-${3-}}" || :; done
}

function _myshell_install_hooks {
  emulate -L zsh
  _myshell_hook=_myshell_before_prompt
  typeset -ga precmd_functions=(${precmd_functions:#_myshell_before_prompt} _myshell_before_prompt)
  (( $#_myshell_command_hooks )) || return 0
  typeset -ga preexec_functions=(${preexec_functions:#_myshell_before_command} _myshell_before_command)
}
