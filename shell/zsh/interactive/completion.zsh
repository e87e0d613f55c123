function _myshell_fill_style {
  local _myshell_value
  zstyle -a ':completion::complete:::' "$1" _myshell_value || zstyle ':completion:*' "$@"
}

function _myshell_fill_completion {
  emulate -L zsh
  local _myshell_value
  # First what differs only in case, then each part of a name such as f.b, then the middle of a word.
  _myshell_fill_style matcher-list 'm:{[:lower:][:upper:]}={[:upper:][:lower:]}' '+r:|[._-]=* r:|=*' '+l:|=*'
  _myshell_fill_style menu select
  _myshell_fill_style rehash true
  # An empty value stands for the colours of GNU ls.
  [[ -n $NO_COLOR ]] || zstyle -a ':completion::complete:::default' list-colors _myshell_value ||
    zstyle -e ':completion:*' list-colors 'reply=("${(@s.:.)LS_COLORS-}")'
}

if _myshell_is_new completion on; then
  _myshell_fill_completion
  setopt complete_in_word always_to_end no_list_ambiguous
fi
