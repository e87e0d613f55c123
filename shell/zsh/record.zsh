# Describes the state of the shell as items: the bytes 0 and 1, then KIND, NAME and TEXT with a NUL
# between them. Where it can be, the text is the code that makes that state again.

function _myshell_snapshot {
  local -A _myshell_options=("${(@kv)options[@]}")
  emulate -L zsh
  local _myshell_name _myshell_line
  (( ! $+_myshell_recording )) || _myshell_queue_comps
  {
    for _myshell_name _myshell_line in ${(kv)_myshell_options}; do
      _myshell_note option $_myshell_name print -r ${${_myshell_line/on/setopt}/off/unsetopt} $_myshell_name
    done
    _myshell_list_names
    _myshell_note hook traps trap
    _myshell_note hook 'scheduled commands' sched
    _myshell_note setting umask print umask $(umask)
    for _myshell_line in ${(f)"$(zstyle -L; hash -dL; functions -M)"}; do
      _myshell_note setting $_myshell_line print -r -- $_myshell_line
    done
    for _myshell_line in ${(f)"$(zmodload -L)"}; do _myshell_note library $_myshell_line print -r -- $_myshell_line; done
    for _myshell_line in $_myshell_compdefs; do _myshell_note completion $_myshell_line print -r -- compdef $_myshell_line; done
    _myshell_note completion compctl compctl -L
    _myshell_note binding widgets zle -lL
    _myshell_note binding keymaps bindkey -lL
    for _myshell_name in $(bindkey -l); do _myshell_note binding $_myshell_name bindkey -LM $_myshell_name; done
  } >|$1 2>/dev/null
}

function _myshell_note {
  print -rn -- $'\0\1'$1$'\0'$2$'\0'
  "${@:3}"
}

function _myshell_list_names {
  for _myshell_name _myshell_line in ${(kv)parameters}; do
    # The shell's own tables and counters are no settings.
    [[ $_myshell_line != (undefined|*-local*|(array|association)*-special*|*-readonly*-special*) ]] || continue
    _myshell_note variable $_myshell_name typeset -p -- $_myshell_name
    [[ $_myshell_line != scalar* ]] || _myshell_note value $_myshell_name print -r -- "${(P)_myshell_name}"
    [[ $_myshell_line != *-hideval* ]] || _myshell_note variable $_myshell_name _myshell_declare_hidden
  done
  for _myshell_name in ${(k)functions}; do
    if [[ $functions[$_myshell_name] == 'builtin autoload -X'* || ${functions_source[$_myshell_name]:t} == $_myshell_name &&
      $fpath[(Ie)${functions_source[$_myshell_name]:h}] != 0 ]]; then
      _myshell_note autoload $_myshell_name print -r -- autoload -Uz ${(q)_myshell_name}
    else
      _myshell_note function $_myshell_name typeset -f -- $_myshell_name
    fi
  done
  for _myshell_name in ${(k)aliases} ${(k)galiases}; do _myshell_note alias $_myshell_name alias -L -- $_myshell_name; done
  for _myshell_name in ${(k)saliases}; do _myshell_note setting "suffix $_myshell_name" alias -sL -- $_myshell_name; done
}

# `typeset -p` shows neither the value that `typeset -H` hides, nor that flag.
function _myshell_declare_hidden {
  print -r -- "$(typeset -g +H $_myshell_name && typeset -p -- $_myshell_name); typeset -gH $_myshell_name"
}

# A module may write to compinit's own table. Replayed, that would pass for a compinit that has run.
function _myshell_queue_comps {
  for _myshell_name _myshell_line in ${(kv)_comps}; do compdef $_myshell_line $_myshell_name; done
  unset _comps
}

# A module's compinit is left to the first Tab, and its compdefs are queued, as in the init.
function _myshell_prepare_recording {
  zmodload zsh/parameter zsh/zle zsh/zutil zsh/sched zsh/compctl
  _myshell_recording=1
  function compinit { :; }
  function compdef { _myshell_compdefs+=("${(j: :)${(@q)argv}}"); }
}
