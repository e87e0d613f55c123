function _myshell_remove_prompt {
  PS1=$_myshell_ps1_before
  unset VIRTUAL_ENV_DISABLE_PROMPT CONDA_CHANGEPS1
}

# For a terminal without colour.
function _myshell_adapt_prompt {
  emulate -L zsh
  # The line editor sets this as it loads.
  [[ ${TERM:-dumb} != dumb ]] || { zmodload -i zsh/zle && unset zle_bracketed_paste; }
  PS1=${(S)PS1//\%\{*\%\}}
}

# %~ shows control characters as text.
function _myshell_guard_dir { :; }
