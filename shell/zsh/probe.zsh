# What profile and adopt run in the user's own shell. Results go to files in $_myshell_probe.

function _myshell_now {
  local now='%D{%s.%6.}'
  builtin print -r -- "${(%)now}"
}

# Each line of the trace begins: the time, the process, the hook, and the file and line of each frame.
# A function cannot leave xtrace on, so the caller sets that.
function _myshell_trace {
  zmodload -F zsh/system p:sysparams
  exec 2>>"$_myshell_probe/trace"
  setopt prompt_subst
  # The trace goes to stderr, and would be lost in code that silences that.
  trap '[[ ! /dev/fd/2 -ef /dev/null ]] || exec 2>>"$_myshell_probe/trace"' DEBUG
  _myshell_gap=$'\x1c'
  PS4=$'+\x1e%D{%s.%6.}\x1f${sysparams[pid]}\x1f${_myshell_phase-}\x1f%x:%I\x1c${(pj:$_myshell_gap:)funcfiletrace[@]}\x1d'
}

function _myshell_run_hooks {
  local _myshell_phase=end _myshell_code
  for _myshell_code in precmd ${precmd_functions[@]+"${precmd_functions[@]}"}; do
    (( ${+functions[$_myshell_code]} )) || continue
    _myshell_phase=prompt
    "$_myshell_code" || :
    _myshell_phase=end
  done
  _myshell_phase=prompt
  print -rP -- "$PS1${RPS1-}" >/dev/null
  _myshell_phase=end
}

# The names that run without a fork.
function _myshell_list_inner {
  emulate -L zsh
  print -rl -- ${(k)builtins} $reswords ${(k)functions}
}

function _myshell_list_adopted {
  emulate -L zsh
  print -rl -- ${(k)functions[(I)_myshell_rc_????????]}
}
