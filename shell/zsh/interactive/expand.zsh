
# The widget's name ends in that of the one that the key had before.
function _myshell_expand_word {
  local _myshell_text
  [[ $CONTEXT == vared || $RBUFFER == [^[:space:]]* ]] || ! _myshell_spell_out "$LBUFFER" || LBUFFER=$_myshell_text
  zle "${WIDGET#_myshell_expand_then_}" -w
}

function _myshell_bind_expand {
  emulate -L zsh
  local _myshell_text map key widget
  for map key in emacs ' ' emacs '^M' viins ' ' viins '^M'; do
    _myshell_capture bindkey -M $map $key
    widget=${_myshell_text##* }
    [[ $widget != (_myshell_*|*\") ]] || continue
    zle -N _myshell_expand_then_$widget _myshell_expand_word
    bindkey -M $map $key _myshell_expand_then_$widget
  done
  # Any other widget would end a search.
  bindkey -M isearch ' ' self-insert
}

[[ $- != *i* || ! -o zle ]] || _myshell_bind_expand
