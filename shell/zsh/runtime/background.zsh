# A job prints into a pipe that the line editor watches. When it ends, the function that _myshell_on_answer names
# works the prompt out again.

# Takes a job's name, an occasion, and a command. Sets the caller's `answer` to what the job last printed, and
# starts it, unless it is running or has run for this occasion.
function _myshell_in_background {
  emulate -L zsh
  typeset -gA _myshell_job_answers _myshell_job_occasions _myshell_job_by_pipe
  local pipe
  answer=$_myshell_job_answers[$1]
  [[ -o zle && $_myshell_job_occasions[$1] != "$2" && -z ${_myshell_job_by_pipe[(r)$1]} ]] || return 0
  # Ctrl-C at the prompt is not meant for it. All is printed at once, so that reading never waits.
  exec {pipe}< <(trap '' INT; exec </dev/null 2>/dev/null; print -rn -- "$("${@:3}")")
  _myshell_job_occasions[$1]=$2 _myshell_job_by_pipe[$pipe]=$1
  zle -F $pipe _myshell_answer_came
}

function _myshell_answer_came {
  _myshell_take_answer "$1"
  [[ -n ${_myshell_on_answer-} ]] || return 0
  set -- "$PS1${RPS1-}${psvar[*]}"
  "$_myshell_on_answer" || :
  [[ $1 == "$PS1${RPS1-}${psvar[*]}" ]] || zle reset-prompt
}

function _myshell_take_answer {
  emulate -L zsh
  local pipe=$1 answer
  IFS= read -r -d '' -u $pipe answer
  zle -F $pipe
  _myshell_job_answers[$_myshell_job_by_pipe[$pipe]]=$answer
  unset "_myshell_job_by_pipe[$pipe]"
  exec {pipe}<&-
}
