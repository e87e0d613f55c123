# `keys`. A key puts the line aside and enters its command as if it were typed. zsh then brings the line back.

_myshell_key_commands=()

# Takes a command, and the sequences of its key.
function _myshell_bind_key {
  [[ -o zle ]] || return 0
  # Else the terminal keeps these two for itself.
  [[ $2 != '\C-'[sq] ]] || unsetopt flow_control
  _myshell_add_key_widget "$@"
}

function _myshell_add_key_widget {
  emulate -L zsh
  local map key
  _myshell_key_commands+=("$1")
  zle -N myshell-key-$#_myshell_key_commands _myshell_run_key
  for map in emacs viins vicmd; do
    for key in "${@:2}"; do
      bindkey -M $map $key myshell-key-$#_myshell_key_commands
      _myshell_undo+="bindkey -M $map -r ${(q)key};"
    done
  done
}

# The space keeps the command out of the history.
function _myshell_run_key {
  emulate -L zsh
  [[ $CONTEXT == start ]] || return 1
  local command=$_myshell_key_commands[${WIDGET##*-}]
  zle .push-line
  BUFFER=" $command"
  zle accept-line
}
