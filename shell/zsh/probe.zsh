# What profile and adopt run in the user's own shell. Results go to files in $_myshell_probe.

function _myshell_now {
  local now='%D{%s.%6.}'
  builtin print -r -- "${(%)now}"
}

# Each line of the trace begins: the time, the process, the hook, and the file and line of each frame.
# A function cannot leave xtrace on, so the caller sets that. It needs record.zsh.
function _myshell_trace {
  zmodload -F zsh/system p:sysparams
  exec 2>>"$_myshell_probe/trace"
  _myshell_gap=$'\x1c'
  _myshell_keep_tracing "$_myshell_probe/trace" \
    $'+\x1e%D{%s.%6.}\x1f${sysparams[pid]}\x1f${_myshell_phase-}\x1f%x:%I\x1c${(pj:$_myshell_gap:)funcfiletrace[@]}\x1d'
}

function _myshell_run_hooks {
  local _myshell_phase=end _myshell_code
  for _myshell_code in precmd ${precmd_functions[@]+"${precmd_functions[@]}"}; do
    (( ${+functions[$_myshell_code]} )) || continue
    _myshell_phase=$1
    "$_myshell_code" || :
    _myshell_phase=end
  done
  _myshell_phase=$1
  _myshell_expand_prompt >/dev/null
  _myshell_phase=end
}

function _myshell_expand_prompt { print -rP -- "$PS1${RPS1-}"; }

# The names that run without a fork.
function _myshell_list_inner {
  emulate -L zsh
  print -rl -- ${(k)builtins} $reswords ${(k)functions}
}

# Has a key call _myshell_take_line with the line that is typed, and clear it.
function _myshell_bind_probe_key {
  [[ -o zle && -t 0 ]] || return 1
  # After the first prompt's hooks, which must find the shell as any terminal has it.
  _myshell_probe_key=$1
  sched +0 _myshell_add_probe_widget
}

function _myshell_add_probe_widget {
  unsetopt check_jobs
  zle -N _myshell_probe_widget
  bindkey -M emacs "$_myshell_probe_key" _myshell_probe_widget
  bindkey -M viins "$_myshell_probe_key" _myshell_probe_widget
}

function _myshell_probe_widget {
  local _myshell_typed=$BUFFER
  BUFFER=
  _myshell_take_line "$_myshell_typed"
}
