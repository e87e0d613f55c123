# shellcheck shell=bash
# bash cannot redraw, so what a job prints waits in a file for the next prompt. The file has three fields, each
# ended by a NUL: the occasion, the answer, and whether the job still runs.

# Takes a job's name, an occasion, and a command. Sets the caller's `answer` to what the job last printed, and
# starts it, unless it is running or has run for this occasion.
function _myshell_in_background {
  local file occasion='' is_running=''
  answer=''
  _myshell_find_answers || return 0
  file=$_myshell_answers/job.${_myshell_shell_id:=$$.$RANDOM}.$1
  [[ ! -f $file ]] || { IFS= read -r -d '' occasion && IFS= read -r -d '' answer && IFS= read -r -d '' is_running; } <"$file"
  [[ -z $is_running && $occasion != "$2" ]] || return 0
  printf '%s\0' "$2" "$answer" yes 2>/dev/null >|"$file" || return 0
  # Forked twice, which leaves $!, `wait` and `jobs` alone.
  (_myshell_answer_into "$file" "${@:2}" &) </dev/null >/dev/null 2>&1
}

# In a background job of bash 3.2, `command` takes the place of the shell that runs it. So each has its own.
function _myshell_answer_into {
  local file pid
  printf '%s\0' "$2" "$("${@:3}")" '' >|"$1.new" && (\command mv -f -- "$1.new" "$1")
  set +f
  for file in "$_myshell_answers"/job.*; do
    pid=${file##*/job.}
    kill -0 "${pid%%.*}" || (\command rm -f -- "$file")
  done
}
