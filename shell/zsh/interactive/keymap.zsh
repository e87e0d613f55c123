# Takes the name of a keymap. Binds each key that is free there, or has the stock widget.
function _myshell_fill_keys {
  local _myshell_text widget stock keys key
  local -a lines names widgets wanted=(
    up-line-or-beginning-search 'up-line-or-(history|search)' '^[[A ^[OA'
    down-line-or-beginning-search 'down-line-or-(history|search)' '^[[B ^[OB'
    beginning-of-line '' '^[[H ^[OH ^[[1~ ^[[7~'
    end-of-line '' '^[[F ^[OF ^[[4~ ^[[8~'
    delete-char '' '^[[3~'
    backward-word '' '^[[1;5D ^[[1;3D ^[Od'
    forward-word '' '^[[1;5C ^[[1;3C ^[Oc'
    kill-word '' '^[[3;5~'
    edit-command-line '' '^X^E'
  )
  [[ $1 == vicmd ]] || wanted+=(reverse-menu-complete '' '^[[Z')
  [[ $1 != viins ]] || wanted+=(
    backward-delete-char vi-backward-delete-char '^? ^H'
    history-incremental-search-backward redisplay '^R'
  )
  _myshell_capture bindkey -M $1
  lines=(${(M)${(f)_myshell_text}:#\"^(\[[\[O]|[X?HR])*})
  names=(${${lines%%\" *}#\"}) widgets=(${lines##* })
  local -A bound=(${names:^widgets})
  lines=()
  for widget stock keys in "${wanted[@]}"; do
    for key in $=keys; do [[ $bound[$key] != (|${~stock}) ]] || lines+=($key $widget); done
  done
  (( $#lines == 0 )) || bindkey -M $1 $lines
}

function _myshell_fill_keymap {
  local _myshell_text name is_vi=
  [[ ! -o vi ]] || is_vi=1
  emulate -L zsh
  case $_myshell_with_keymap in
    emacs) bindkey -e ;;
    vi) bindkey -v ;;
    # Until the line editor is loaded, nobody has chosen.
    *) zmodload -e zsh/zle || [[ -n $is_vi ]] || bindkey -e ;;
  esac
  local -a maps=(emacs)
  _myshell_capture bindkey -lL main
  if [[ $_myshell_text == *' viins '* ]]; then
    maps=(viins vicmd)
    # zsh takes vi for anyone whose editor has those letters in its name.
    if [[ $_myshell_with_keymap == on && -z $is_vi$_myshell_filled_keymap && $VISUAL/$EDITOR == *vi* ]]; then
      _myshell_may_choose_keys || { bindkey -e; maps=(emacs); }
    fi
  fi
  [[ $maps != "$_myshell_filled_keymap" ]] || return 0
  typeset -g _myshell_filled_keymap=$maps
  for name in up-line-or-beginning-search down-line-or-beginning-search edit-command-line; do
    zle -l $name || { autoload -Uz $name; zle -N $name; }
  done
  for name in $maps; do _myshell_fill_keys $name; done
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
  # A pasted URL is quoted, since its ? would be a wildcard.
  if ! zle -l bracketed-paste && autoload -Uz bracketed-paste-url-magic; then zle -N bracketed-paste bracketed-paste-url-magic; fi
  # A word ends at a slash and at an equals sign.
  [[ ${WORDCHARS-} != '*?_-.[]~=/&;!#$%^(){}<>' ]] || WORDCHARS='*?_-.[]~&;!#$%^(){}<>'
fi
