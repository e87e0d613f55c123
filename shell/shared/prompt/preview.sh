# shellcheck shell=bash
# For `myshell prompt`, which draws prompts in a shell that is not interactive. A record starts with \036, and its
# fields end with \037.

# Here a job is waited for, and its first answer serves every theme.
function _myshell_in_background {
  local memory="_myshell_answer_of_$1"
  answer=@VALUE_OF_MEMORY@ _myshell_ran_job=1
  shift 2
  [[ -n $answer ]] || printf -v "$memory" '=%s' "$("$@")"
  answer=@VALUE_OF_MEMORY@ answer=${answer#=}
}

# The classic prompt with no other key set shows no tag, step or stash.
# shellcheck disable=SC2317 # Called by the git segment.
function _myshell_preview_as_plain {
  function _myshell_name_tag { :; }
  function _myshell_add_step { :; }
  function _myshell_add_stash { :; }
}

# A version is known only at the second time of asking.
function _myshell_preview {
  _myshell_status=0
  _myshell_prompt
  _myshell_prompt
  printf '\036%s\037' "$1"
  _myshell_print_preview
  printf '\037'
}

# Takes a segment's source. Prints its value, the seconds that a job took, and those of each later prompt.
function _myshell_explain {
  local REPLY _myshell_ran_job='' _myshell_first _myshell_seconds _myshell_rounds=200
  _myshell_status=0
  _myshell_time_segment "$1" 1
  _myshell_first=$_myshell_seconds
  [[ $_myshell_first == 0[.,]00* || -n $_myshell_ran_job ]] || _myshell_rounds=1
  [[ -n $_myshell_ran_job ]] || _myshell_first=''
  _myshell_time_segment "$1" "$_myshell_rounds"
  printf '\036%s\037%s\037%s\037%s\037%s\037' "$1" "${REPLY//[[:cntrl:]]/?}" "$_myshell_first" "$_myshell_seconds" "$_myshell_rounds"
}

function _myshell_repeat_segment {
  local _myshell_round
  for ((_myshell_round = 0; _myshell_round < $2; _myshell_round++)); do
    REPLY=''
    "$1"
  done </dev/null >/dev/null 2>&1
}
