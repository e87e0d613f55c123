# shellcheck shell=bash
# uses: runtime/answers runtime/background

# Takes the segment's name, the seconds between runs, and the command. With 0 seconds it runs for each prompt,
# and its answer holds only in the folder that it ran in.
function _myshell_command_segment {
  @STANDARD_OPTIONS@
  local answer occasion="$_myshell_prompt_count"
  (($2 == 0)) || occasion=$((${SECONDS%.*} / $2))
  _myshell_in_background "$1" "$occasion $3" _myshell_print_answer "$3"
  (($2)) || [[ ${answer#*$'\n'} == "$PWD" ]] || return 0
  REPLY=${answer%%$'\n'*}
}

# Prints the first line of a command that succeeds, then the folder.
function _myshell_print_answer {
  local _myshell_output
  _myshell_output=$(eval "$1") || _myshell_output=''
  _myshell_output=${_myshell_output:0:500}
  printf '%s\n%s' "${_myshell_output%%[$'\r\n']*}" "$PWD"
}
