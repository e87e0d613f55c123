function _myshell_tab { _myshell_do complete; }

# The call is also kept, for a compinit that runs later and forgets it.
function _myshell_register_tab {
  emulate -L zsh
  compdef _myshell_tab "$@"
  _myshell_compdefs+=("_myshell_tab ${(j: :)${(@q)argv}}")
}

function _myshell_flush_compdefs {
  emulate -L zsh
  local call
  [[ -n ${_comps+set} && -z $_comps[myshell] ]] || return 0
  for call in $_myshell_compdefs; do eval "\\compdef $call"; done
}

function _myshell_first_tab { _myshell_do compinit; }

# Runs once the rc file has ended. compinit takes longer than all the rest of a start, so unless the
# user has run it, it waits for the first Tab. Widgets are wrapped, since `bindkey -v` drops a binding.
function _myshell_settle_tab {
  emulate -L zsh
  local widget
  if (( ${+_comps} )); then
    _myshell_flush_compdefs
  elif [[ -o zle ]]; then
    for widget in expand-or-complete complete-word menu-complete list-choices; do
      zle -N $widget _myshell_first_tab
    done
  fi
}

if [[ $- == *i* ]]; then
  if [[ -z ${_comps+set} ]] && ! typeset -f compdef >/dev/null; then
    # It needs no other function, since an editor's copy of the shell keeps this one alone.
    function compdef {
      emulate -L zsh
      _myshell_compdefs+=("${(j: :)${(@q)argv}}")
    }
  fi
  # Not a precmd hook: with `prompt: false` those are left alone.
  sched +0 _myshell_settle_tab
fi
