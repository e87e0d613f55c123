# shellcheck shell=bash

# Sets _myshell_answers to a private folder for what background jobs have found out. A host without a myshell
# of its own has it among its temporary files.
function _myshell_find_answers {
  [[ ! -O ${_myshell_answers-} || -L $_myshell_answers ]] || return 0
  local dir="${_myshell_data-}/hosts/$_myshell_machine_id"
  if [[ -O $dir && -w $dir ]]; then
    _myshell_answers=$dir/answers
  elif [[ -O ${XDG_RUNTIME_DIR-} && -w $XDG_RUNTIME_DIR ]]; then
    _myshell_answers=$XDG_RUNTIME_DIR/myshell-answers
  else
    _myshell_answers=${TMPDIR:-/tmp}/myshell-answers-$EUID
  fi
  [[ -e $_myshell_answers || ! -w ${_myshell_answers%/*} ]] || \command mkdir -m 700 -- "$_myshell_answers" 2>/dev/null
  [[ -d $_myshell_answers && -O $_myshell_answers && ! -L $_myshell_answers ]]
}
