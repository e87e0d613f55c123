_myshell_place= _myshell_known=. _myshell_git= _myshell_env= _myshell_took= _myshell_head=

# Runs for every prompt. It is written to need no `emulate`, which would cost as much as all the rest.
function _myshell_prompt {
  _myshell_head=
  if [[ -n $_myshell_began$_myshell_took ]]; then
    set -- "${(%)_myshell_clock}"
    if (( ${_myshell_began:-$1} + 2000000 <= $1 )) || [[ -n $_myshell_took ]]; then
      _myshell_took=
      _myshell_show _myshell_do duration "$1"
    fi
    _myshell_began=
  fi
  set -- "$PWD${VIRTUAL_ENV-}${CONDA_DEFAULT_ENV-}${GIT_DIR-}${GIT_CEILING_DIRECTORIES-}"
  [[ $1 == "$_myshell_place" && ! -e $_myshell_near && ! -e HEAD ]] || _myshell_show _myshell_arrive "$1"
  [[ -f $_myshell_repo/HEAD ]] && _myshell_head=$(<"$_myshell_repo/HEAD")
  if [[ -e $_myshell_repo/MERGE_HEAD || -e $_myshell_repo/MERGE_MSG ]]; then
    _myshell_show _myshell_do name_branch
  elif [[ $_myshell_head != "$_myshell_known" ]]; then
    _myshell_show _myshell_take_branch
  fi
}

function _myshell_take_branch {
  _myshell_git=${_myshell_head:16} _myshell_known=$_myshell_head
  [[ -z $_myshell_head || ($_myshell_head == 'ref: refs/heads/'[^.]* && $_myshell_git != *[[:cntrl:]]*) ]] ||
    _myshell_do name_branch
}

# Runs a command that changes a segment.
function _myshell_show {
  emulate -L zsh
  "$@"
  # Far from the low numbers, which other code uses.
  psvar[21]=$_myshell_git psvar[22]=$_myshell_env psvar[23]=$_myshell_took
}

# PS1 is set once. It reads psvar, which zsh shows as text, so no name can run. %9001v shows nothing, and marks it as ours.
PS1=$'%9001v[%n@%{\e['"${_myshell_color}"$'m%}'"${_myshell_short_host//[^[:alnum:]_-]/?}"$'%{\e[0m%}] %{\e[1;%(#.31.34)m%}%~'"$_myshell_segments"$'%{\e[0m%}\n%(#.#.$) '
[[ ${TERM:-dumb} != dumb && -z ${NO_COLOR-} ]] || _myshell_do adapt_prompt
