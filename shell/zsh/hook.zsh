[[ -z ${_myshell_hook-} ]] || () {
  emulate -L zsh
  typeset -ga precmd_functions=($_myshell_hook ${precmd_functions:#_myshell_prompt*})
  typeset -ga preexec_functions=(${preexec_functions:#_myshell_preexec} _myshell_preexec)
}
