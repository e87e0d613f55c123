function _myshell_compinit {
  local widget
  for widget in expand-or-complete complete-word menu-complete list-choices; do
    zle -A ".$widget" "$widget"
  done
  if [[ -z ${_comps+set} ]]; then
    autoload -Uz compinit
    if [[ -O $_myshell_data && -w $_myshell_data ]]; then
      compinit -i -d "$_myshell_data/hosts/$_myshell_machine_id/zcompdump"
    else
      compinit -i -D
    fi
  fi </dev/null
  _myshell_flush_compdefs
  zle "$WIDGET"
}

function _myshell_complete {
  local -a _myshell_words _myshell_open
  local _myshell_names
  if _myshell_next_words "${(@Q)words[1,CURRENT]}"; then
    _myshell_words+=(${(f)${_myshell_names//\\/\\\\}//:/\\:})
    # No space follows a prefix such as tag:.
    _myshell_open=(${(M)_myshell_words:#*\\:}) _myshell_words=(${_myshell_words:#*\\:})
    _describe argument _myshell_words -- _myshell_open -S '' || _files
  else
    unset "_comps[$words[1]]"
    _myshell_load_for_tab $words[1]
    _normal
  fi
}
