# shellcheck shell=bash
# What happens when the init is older than what it was built from.

# Quiet where it cannot be done: without Node, or in a home that is read-only or another user's.
function _myshell_rebuild {
  [[ -O $_myshell_data && -w $_myshell_data ]] && _myshell_find_cli 2>/dev/null &&
    _myshell_run build --auto </dev/null >/dev/null
}

function _myshell_find_init {
  _myshell_next=$_myshell_data/hosts/$_myshell_machine/init.$_myshell_shell
  [[ -r $_myshell_next ]] || _myshell_next=$_myshell_data/init.$_myshell_shell
  [[ -r $_myshell_next ]]
}

# Called by a stale init. Succeeds where there is another to source, in _myshell_next: first the
# one last built on this host, then a new one.
function _myshell_renew {
  # zsh: emulate -L zsh
  if [[ -z ${_myshell_tried-} ]]; then
    _myshell_tried=own
    _myshell_find_init && return
  fi
  [[ $_myshell_tried == own && $- == *i* ]] || return 1
  _myshell_tried=new
  _myshell_rebuild && _myshell_find_init
}

function _myshell_reload {
  local _myshell_next _myshell_file _myshell_own_ps1="${PS1-}" _myshell_keeps_ps1=''
  [[ -z ${_myshell_reloading-} ]] && _myshell_find_init || return 0
  local _myshell_reloading=1
  # A prompt that was set after the init is the user's.
  [[ -n ${_myshell_odd_dir-} || ${PS1-} == "$_myshell_ps1" ]] || _myshell_keeps_ps1=1
  eval "_myshell_forget $_myshell_functions"
  _myshell_file=$_myshell_next _myshell_tried=new
  _myshell_source </dev/null || :
  _myshell_drop_path
  [[ -z $_myshell_keeps_ps1 ]] || PS1=$_myshell_own_ps1
}

# Takes back what the init defined. Of the functions named, those that the user has defined since stay.
function _myshell_forget {
  # zsh: emulate -L zsh
  local name _myshell_text
  _myshell_definitions "$@"
  for name in "$@"; do
    if [[ "${_myshell_loaded-} " == *" $name "* ]] || _myshell_is_stub "$name" "$_myshell_text"; then
      unset -f "$name" 2>/dev/null || :
    fi
  done
  _myshell_loaded='' _myshell_libraries='' _myshell_path_wanted=''
  _myshell_unaliased eval "$_myshell_undo" 2>/dev/null || :
  if [[ -n ${_myshell_hook-} ]]; then
    _myshell_unhook_prompt
    PS1=$_myshell_ps1_before
    unset _myshell_hook VIRTUAL_ENV_DISABLE_PROMPT CONDA_CHANGEPS1
  fi
}

# Takes off PATH what an earlier init added and this one does not want.
function _myshell_drop_path {
  # zsh: emulate -L zsh
  local dir added="${_myshell_path_added-}" rest=":$PATH:"
  _myshell_path_added=''
  while [[ -n $added ]]; do
    dir=${added%%:*} added=${added#*:}
    if [[ $_myshell_path_wanted == *":$dir:"* ]]; then
      _myshell_path_added+=$dir:
    elif [[ $rest == *":$dir:"* ]]; then
      rest=${rest%%":$dir:"*}:${rest#*":$dir:"}
      PATH=${rest:1:${#rest}-2}
    fi
  done
}
