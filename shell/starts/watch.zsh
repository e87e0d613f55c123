# Finds the files that a starting zsh reads, and then notes what they made of it.

# Sets _myshell_file to the system's or the user's start-up file of this name, or to the copy that stands in for it.
# Fails where zsh would not read it.
function _myshell_find_file {
  [[ -o rcs && ($1 == user || -o global_rcs) ]] || return
  [[ $2 != z(profile|login) || -o login ]] && [[ $2 != zshrc || -o interactive ]] || return
  emulate -L zsh
  if [[ $1 == system ]]; then
    typeset -g _myshell_file=/etc/$2
    [[ ! -d /etc/zsh ]] || _myshell_file=/etc/zsh/$2
  else
    typeset -g _myshell_file=${ZDOTDIR:-$HOME}/.$2
    print -rn -- "${_myshell_file:a}"$'\0' >>|$_myshell_probe/files
    _myshell_file=${_myshell_copies[${_myshell_file:A}]-$_myshell_file}
  fi
  [[ -r $_myshell_file ]]
}

function _myshell_run_prompt_hooks {
  local _myshell_code
  for _myshell_code in precmd ${precmd_functions[@]+"${precmd_functions[@]}"}; do
    (( ! ${+functions[$_myshell_code]} )) || "$_myshell_code" || :
  done
}

function _myshell_report {
  # Without rcs, zsh saves no history and reads no .zlogout as it ends.
  builtin unsetopt err_exit rcs
  # A hook may write the history, and must not touch the user's file.
  { builtin eval 'HISTFILE=$_myshell_probe/history' } 2>/dev/null
  # Twice, since some hooks only install others.
  [[ ! -o interactive ]] || { _myshell_run_prompt_hooks && _myshell_run_prompt_hooks }
  emulate -L zsh
  builtin printf '%s\0' runtime "$_myshell_runtime" prompt "$PS1$RPS1" theme "$prompt_theme" ourHook "$_myshell_hook" \
    hooks "$precmd_functions" aliases "$(builtin alias -rL)" functions "${(kF)functions}" >|$_myshell_probe/report
}

setopt rcs
