function _myshell_show_marks { _myshell_show _myshell_mark_branch; }

# For a terminal without colour.
function _myshell_adapt_prompt {
  emulate -L zsh
  # The line editor sets this as it loads.
  [[ ${TERM:-dumb} != dumb ]] || { zmodload -i zsh/zle && unset zle_bracketed_paste; }
  PS1=${(S)PS1//\%\{*\%\}}
}

# %~ shows control characters as text.
function _myshell_guard_dir { :; }
