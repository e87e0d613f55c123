function _myshell_preexec { _myshell_began=${(%)_myshell_clock}; }
_myshell_command_hooks+=(_myshell_preexec)

# Runs for every prompt. It is written to need no `emulate`, which would cost as much as all the rest.
function _myshell_prompt {
  _myshell_head=
  if [[ -n $_myshell_began$_myshell_took ]]; then
    _myshell_now=${(%)_myshell_clock}
    if (( ${_myshell_began:-$_myshell_now} + 2000000 <= _myshell_now )) || [[ -n $_myshell_took ]]; then
      _myshell_took=
      _myshell_show _myshell_do duration "${_myshell_began:-$_myshell_now}" "$_myshell_now"
    fi
    _myshell_began=
  fi
  [[ $PWD${VIRTUAL_ENV-}${CONDA_DEFAULT_ENV-}${GIT_DIR-} == "$_myshell_place" && ! -e $_myshell_near ]] ||
    _myshell_show _myshell_arrive "$PWD${VIRTUAL_ENV-}${CONDA_DEFAULT_ENV-}${GIT_DIR-}"
  [[ -f $_myshell_repo/HEAD ]] && _myshell_head=$(<"$_myshell_repo/HEAD")
  if [[ -e $_myshell_repo/MERGE_HEAD || -e $_myshell_repo/MERGE_MSG ]]; then
    _myshell_show _myshell_name_branch busy
  elif [[ $_myshell_head != "$_myshell_known" ]]; then
    _myshell_show _myshell_name_branch ''
  fi
}

# Runs a command that changes a segment.
function _myshell_show {
  emulate -L zsh
  "$@"
  # Far from the low numbers, which other code uses.
  psvar[21]=$_myshell_git psvar[22]=$_myshell_env psvar[23]=$_myshell_took
}
