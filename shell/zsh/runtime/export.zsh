# Writes each part as $'...', which both shells read alike in any locale.
function _myshell_print_parts {
  emulate -LR zsh -o no_bang_hist
  local LC_ALL=C
  print -rl -- "${(@qqqq)_myshell_parts}"
}
