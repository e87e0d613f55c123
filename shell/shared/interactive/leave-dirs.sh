# shellcheck shell=bash
# Takes back what `dirs` has set. What is needed for that is exported, so that a child shell can do it too:
# _myshell_dir_variables lists the names, _myshell_dir_was_NAME and _myshell_dir_set_NAME hold the value from
# outside and ours, and _myshell_dir_path the entries of PATH. A value is kept as =VALUE, or empty for unset.

# Sets _myshell_text to a variable's value in that form.
function _myshell_read_variable { eval "_myshell_text=\"\${$1+=}\${$1-}\""; }

function _myshell_write_variable {
  if [[ -n $2 ]]; then eval '\export -- "$1$2"'; else eval '\unset -- "$1"'; fi 2>/dev/null || :
}

# A value that the user has changed by hand stays, and is noted in _myshell_dir_changes.
function _myshell_leave_dirs {
  @STANDARD_OPTIONS@
  local _myshell_rest="${_myshell_dir_variables-}" _myshell_name _myshell_text _myshell_was _myshell_set _myshell_words
  _myshell_leave_dir_path
  while [[ $_myshell_rest == *' '* ]]; do
    _myshell_name=${_myshell_rest%% *} _myshell_rest=${_myshell_rest#* }
    [[ -n $_myshell_name && $_myshell_name != *[!A-Za-z0-9_]* ]] || continue
    eval "_myshell_was=\${_myshell_dir_was_$_myshell_name-} _myshell_set=\${_myshell_dir_set_$_myshell_name-}"
    unset "_myshell_dir_was_$_myshell_name" "_myshell_dir_set_$_myshell_name"
    _myshell_read_variable "$_myshell_name"
    if [[ $_myshell_text == "$_myshell_set" ]]; then
      _myshell_write_variable "$_myshell_name" "$_myshell_was"
    else
      printf -v _myshell_words '%q %q %q' "$_myshell_name" "$_myshell_set" "$_myshell_text"
      _myshell_dir_changes+="_myshell_keep_variable $_myshell_words;"
    fi
  done
  eval "${_myshell_dir_aliases-}"
  unset _myshell_dir_variables
  _myshell_dir_aliases='' _myshell_dir_matches='' _myshell_matched_dir=''
}

function _myshell_leave_dir_path {
  local added="${_myshell_dir_path-}" rest=":${PATH-}:" dir
  [[ -n $added ]] || return 0
  while [[ $added == *:* ]]; do
    dir=${added%%:*} added=${added#*:}
    [[ $rest != *":$dir:"* ]] || rest=${rest%%":$dir:"*}:${rest#*":$dir:"}
  done
  rest=${rest#:}
  PATH=${rest%:}
  unset _myshell_dir_path
}

# Takes a name, what `dirs` had set it to, and what it was outside.
function _myshell_restore_alias {
  _myshell_read_alias "$1"
  if [[ $_myshell_text == "$2" ]]; then
    _myshell_write_alias "$1" "$3"
  else
    printf -v _myshell_words '%q %q %q' "$1" "$2" "$_myshell_text"
    _myshell_dir_changes+="_myshell_keep_alias $_myshell_words;"
  fi
}

# shellcheck disable=SC2139 # Meant to expand now.
function _myshell_write_alias { if [[ -n $2 ]]; then alias -- "$1=$2"; else unalias -- "$1" 2>/dev/null || :; fi; }

_myshell_leave_dirs
