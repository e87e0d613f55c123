# Takes a widget, a pattern for the stock ones that it may replace, and keys. Works on the caller's map and listing.
function _myshell_fill_key {
  local key
  for key in "${@:3}"; do
    [[ $listing == *$'\n"'$key'" '* && $listing != *$'\n"'$key'" '${~2}$'\n'* ]] || bindkey -M $map $key $1
  done
}

function _myshell_fill_keymap {
  local _myshell_text is_vi="${options[vi]}"
  emulate -L zsh
  local map maps listing
  case $_myshell_with_keymap in
    emacs) bindkey -e ;;
    vi) bindkey -v ;;
    # Until the line editor is loaded, nobody has chosen.
    *) zmodload -e zsh/zle || [[ $is_vi == on ]] || bindkey -e ;;
  esac
  _myshell_capture bindkey -lL main
  maps=(emacs)
  if [[ $_myshell_text == *' viins '* ]]; then
    maps=(viins vicmd)
    # zsh takes vi for anyone whose editor has those letters in its name.
    if [[ $_myshell_with_keymap$is_vi == onoff && -z $_myshell_filled_keymap && $VISUAL/$EDITOR == *vi* ]]; then
      _myshell_may_choose_keys || { bindkey -e; maps=(emacs); }
    fi
  fi
  [[ $maps != "$_myshell_filled_keymap" ]] || return 0
  typeset -g _myshell_filled_keymap=$maps
  for map in up-line-or-beginning-search down-line-or-beginning-search edit-command-line; do
    zle -l $map || { autoload -Uz $map; zle -N $map; }
  done
  for map in $maps; do
    _myshell_capture bindkey -M $map
    listing=$'\n'$_myshell_text$'\n'
    _myshell_fill_key up-line-or-beginning-search 'up-line-or-(history|search)' '^[[A' '^[OA'
    _myshell_fill_key down-line-or-beginning-search 'down-line-or-(history|search)' '^[[B' '^[OB'
    _myshell_fill_key beginning-of-line '' '^[[H' '^[OH' '^[[1~' '^[[7~'
    _myshell_fill_key end-of-line '' '^[[F' '^[OF' '^[[4~' '^[[8~'
    _myshell_fill_key delete-char '' '^[[3~'
    _myshell_fill_key backward-word '' '^[[1;5D' '^[[1;3D' '^[Od'
    _myshell_fill_key forward-word '' '^[[1;5C' '^[[1;3C' '^[Oc'
    _myshell_fill_key kill-word '' '^[[3;5~'
    _myshell_fill_key edit-command-line '' '^X^E'
    [[ $map != vicmd ]] || continue
    _myshell_fill_key reverse-menu-complete '' '^[[Z'
    [[ $map == viins ]] || continue
    _myshell_fill_key backward-delete-char vi-backward-delete-char '^?' '^H'
    _myshell_fill_key history-incremental-search-backward redisplay '^R'
  done
}

# zsh cannot tell `bindkey -v` from its own guess. So vi stays wherever an rc file could have asked for it.
function _myshell_may_choose_keys {
  local file text
  for file in ${ZDOTDIR:-$HOME}/.{zshenv,zprofile,zshrc}(N-.r); do
    text=(${${(f)"$(<$file)"}%%\#*})
    [[ " $text " != *(bindkey|[[:space:]\;\&\|](source|.|eval)[[:space:]])* ]] || return 0
  done
  return 1
}

if [[ -o zle ]] && _myshell_is_new keymap "$_myshell_with_keymap"; then
  _myshell_fill_keymap
  _myshell_after_rc+='_myshell_fill_keymap;'
  # A word ends at a slash and at an equals sign.
  [[ ${WORDCHARS-} != '*?_-.[]~=/&;!#$%^(){}<>' ]] || WORDCHARS='*?_-.[]~&;!#$%^(){}<>'
fi
