function _myshell_remove_hooks {
  emulate -L zsh
  precmd_functions=(${precmd_functions:#_myshell_before_prompt})
  preexec_functions=(${preexec_functions:#_myshell_before_command})
  unset _myshell_hook
}
