# shellcheck shell=bash
# What happens when the init is older than what it was built from.

# There is no rebuild without Node, or in a home that is read-only or another user's.
function _myshell_can_rebuild { [[ -O $_myshell_data && -w $_myshell_data ]] && _myshell_find_cli 2>/dev/null; }

function _myshell_find_init {
  _myshell_newer_init=$_myshell_data/hosts/$_myshell_machine_id/init.$_myshell_shell
  [[ -s $_myshell_newer_init ]] || _myshell_newer_init=$_myshell_data/init.$_myshell_shell
  [[ -s $_myshell_newer_init ]]
}

# Called by a stale init. Succeeds where there is another to source: first the one last built on this
# machine, then a new one. A build that takes too long goes on alone, and _myshell_pending names it.
function _myshell_renew {
  if [[ -z $_myshell_tried ]]; then
    _myshell_tried=own
    _myshell_find_init && return
  fi
  [[ $_myshell_tried == own && $- == *i* ]] && _myshell_can_rebuild || return 1
  _myshell_tried=new
  _myshell_run --start-build "$$" </dev/null >/dev/null && _myshell_find_init && return
  [[ $? != 75 ]] || _myshell_pending=$_myshell_data/hosts/$_myshell_machine_id/builds/$$
  return 1
}

function _myshell_reload {
  local _myshell_file _myshell_newer_init _myshell_shown_ps1="${PS1-}" _myshell_old_ps1="${_myshell_ps1-}"
  [[ -z ${_myshell_reloading-} ]] && _myshell_find_init || return 0
  local _myshell_reloading=1
  eval "_myshell_forget $_myshell_functions"
  _myshell_file=$_myshell_newer_init _myshell_tried=new _myshell_pending=''
  _myshell_source </dev/null || :
  _myshell_drop_path
  [[ -z ${_myshell_hook-} || -n ${_myshell_prompt_hooks[*]-}${_myshell_command_hooks[*]-} ]] || _myshell_remove_hooks
  _myshell_reconcile_prompt "$_myshell_old_ps1" "$_myshell_shown_ps1"
}

# Takes back what the init defined. Of the functions named, those that the user has defined since stay.
function _myshell_forget {
  @STANDARD_OPTIONS@
  local _myshell_stubs _myshell_defined
  _myshell_sort_functions "$@"
  _myshell_unaliased eval "unset -f $_myshell_stubs $_myshell_loaded"$'\n'"${_myshell_undo-}" 2>/dev/null || :
  _myshell_loaded='' _myshell_libraries='' _myshell_path_wanted=''
}

# One at a time, since zsh gives up at a read-only variable.
function _myshell_unset {
  local name
  for name in "$@"; do eval "unset $name" || :; done
}

# Takes off PATH what an earlier init added and this one does not want.
function _myshell_drop_path {
  @STANDARD_OPTIONS@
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
