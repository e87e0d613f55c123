# The theme of this host would draw over the prompt.
function _myshell_drop_host_theme {
  emulate -L zsh
  precmd_functions=(${precmd_functions:#prompt_*_precmd})
}
