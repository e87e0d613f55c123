_myshell_machine=${HOST-}

# Runs a job of the runtime, which replaces this function as it loads.
function _myshell_do {
  () { emulate -L zsh -o no_aliases && . "$_myshell_runtime"; } && _myshell_job "$@"
}

# The body of most stubs.
function _myshell_go { _myshell_do named "${funcstack[@]:1:1}" "$@"; }

function _myshell_tab { _myshell_do complete; }

function _myshell_first_tab { _myshell_do compinit; }

# Runs once the rc file has ended. compinit takes longer than all the rest of a start, so unless the
# user has run it, it waits for the first Tab. Widgets are wrapped, since `bindkey -v` drops a binding.
function _myshell_settle {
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

function _myshell_flush_compdefs {
  local call
  for call in "${_myshell_compdefs[@]}"; do eval "\\compdef $call"; done
  _myshell_compdefs=()
}

if [[ $- == *i* && -z ${_comps+set} ]] && ! typeset -f compdef >/dev/null; then
  function compdef {
    emulate -L zsh
    _myshell_compdefs+=("${(j: :)${(@q)argv}}")
  }
  # Not a precmd hook: with `prompt: false` those are left alone.
  sched +0 _myshell_settle
fi
