
function _myshell_expand_word {
  local _myshell_text
  [[ $CONTEXT != vared && $RBUFFER != [^[:space:]]* ]] && _myshell_spell_out "$LBUFFER" && LBUFFER=$_myshell_text
  return 0
}

# The widget's name ends in that of the one that Space had before.
function _myshell_expand_at_space {
  _myshell_expand_word
  zle "${WIDGET#_myshell_expand_then_}" -w
}

function _myshell_bind_expand {
  emulate -L zsh
  local _myshell_text map widget
  for map in emacs viins; do
    _myshell_capture bindkey -M $map ' '
    widget=${_myshell_text##* }
    [[ $widget != (_myshell_*|*\") ]] || continue
    zle -N _myshell_expand_then_$widget _myshell_expand_at_space
    bindkey -M $map ' ' _myshell_expand_then_$widget
  done
  # Any other widget would end a search.
  bindkey -M isearch ' ' self-insert
  autoload -Uz add-zle-hook-widget
  add-zle-hook-widget line-finish _myshell_expand_word
}

[[ $- != *i* || ! -o zle ]] || _myshell_bind_expand
