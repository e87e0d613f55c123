# shellcheck shell=bash
# Enters the folders of `dirs`. leave-dirs.sh explains what is noted.

# Calls _myshell_match_dir for each entry that the folder $1 may match.
function _myshell_test_dir {
@TESTS@
}

# Takes the number of an entry, and the folder that it matched.
function _myshell_enter_dir {
@SETTINGS@
}

# Takes a folder, and an entry's pattern and number. A wildcard stands for part of one name, and never for a slash.
function _myshell_match_dir {
  [[ $1 -ef $2 || ($1 != / && ${1//[!\/]/} == "${2//[!\/]/}") ]] || return 0
  [[ $_myshell_found != *"_myshell_enter_dir $3 "* ]] || return 0
  local word
  printf -v word %q "$1"
  _myshell_found+="_myshell_enter_dir $3 $word;"
}

# Runs before each prompt.
function _myshell_follow_dirs { [[ $PWD == "$_myshell_matched_dir" ]] || _myshell_change_dirs; }

function _myshell_change_dirs {
  @STANDARD_OPTIONS@
  local _myshell_found='' _myshell_above='' _myshell_below="${PWD#/}/"
  _myshell_test_dir /
  while [[ $_myshell_below == ?*/* ]]; do
    _myshell_above+=/${_myshell_below%%/*} _myshell_below=${_myshell_below#*/}
    _myshell_test_dir "$_myshell_above"
  done
  if [[ $_myshell_found != "$_myshell_dir_matches" ]]; then
    _myshell_leave_dirs
    _myshell_enter_dirs
  fi
  _myshell_matched_dir=$PWD _myshell_dir_changes=''
}

# From the outermost in. Then notes what the values have come to, and puts back those that were changed by hand.
function _myshell_enter_dirs {
  local _myshell_entering=1 _myshell_noted=() _myshell_name _myshell_text _myshell_words _myshell_aliases=() _myshell_old=()
  local _myshell_was_expanding="${_myshell_expanding-}" _myshell_index=0
  eval "$_myshell_found"
  _myshell_dir_matches=$_myshell_found
  for _myshell_name in ${_myshell_noted[@]+"${_myshell_noted[@]}"}; do
    _myshell_read_variable "$_myshell_name"
    export "_myshell_dir_set_$_myshell_name=$_myshell_text"
  done
  for _myshell_name in ${_myshell_aliases[@]+"${_myshell_aliases[@]}"}; do
    _myshell_read_alias "$_myshell_name"
    printf -v _myshell_words '%q %q %q' "$_myshell_name" "$_myshell_text" "${_myshell_old[@]:$_myshell_index:1}"
    _myshell_dir_aliases+="_myshell_restore_alias $_myshell_words;" _myshell_index=$((_myshell_index + 1))
  done
  printf -v _myshell_words %q "$_myshell_was_expanding"
  _myshell_dir_aliases+="_myshell_expanding=$_myshell_words"
  eval "${_myshell_dir_changes-}"
}

function _myshell_note_variables {
  for _myshell_name in "$@"; do
    [[ " ${_myshell_dir_variables-}" != *" $_myshell_name "* ]] || continue
    _myshell_read_variable "$_myshell_name"
    export "_myshell_dir_was_$_myshell_name=$_myshell_text" _myshell_dir_variables="${_myshell_dir_variables-}$_myshell_name "
    _myshell_noted+=("$_myshell_name")
  done
}

function _myshell_note_aliases {
  for _myshell_name in "$@"; do
    [[ " ${_myshell_aliases[*]-} " != *" $_myshell_name "* ]] || continue
    _myshell_read_alias "$_myshell_name"
    _myshell_aliases+=("$_myshell_name") _myshell_old+=("$_myshell_text")
  done
}

# Takes the matched folder, and an entry for PATH, which cannot hold a colon.
function _myshell_add_dir_path {
  [[ $2 == /* ]] || set -- "$1" "${1%/}/${2#./}"
  [[ $2 == *:* ]] || export PATH="$2:${PATH-}" _myshell_dir_path="$2:${_myshell_dir_path-}"
}

# Each of these takes a name, what `dirs` had set it to, and what the user made of that. The user's value holds
# for as long as `dirs` has nothing new to say.
function _myshell_keep_variable {
  eval "_myshell_text=\${_myshell_dir_set_$1-}"
  [[ $_myshell_text != "$2" ]] || _myshell_write_variable "$1" "$3"
}

function _myshell_keep_alias {
  _myshell_read_alias "$1"
  [[ $_myshell_text != "$2" ]] || _myshell_write_alias "$1" "$3"
}

# In a new shell, what differs from ours was set by the rc file, and not by hand. So the folder is entered now,
# for `-c`, and again at the first prompt.
function _myshell_start_dirs {
  _myshell_prompt_hooks=("${_myshell_prompt_hooks[@]/#_myshell_start_dirs/_myshell_follow_dirs}")
  _myshell_leave_dirs
  _myshell_dir_changes='' _myshell_dirs_started=1
  _myshell_change_dirs
}

if [[ -n ${_myshell_dirs_started-} ]]; then
  _myshell_prompt_hooks=(_myshell_follow_dirs ${_myshell_prompt_hooks[@]+"${_myshell_prompt_hooks[@]}"})
else
  _myshell_dir_changes='' _myshell_prompt_hooks=(_myshell_start_dirs ${_myshell_prompt_hooks[@]+"${_myshell_prompt_hooks[@]}"})
fi
_myshell_undo="_myshell_leave_dirs;$_myshell_undo"
_myshell_change_dirs
