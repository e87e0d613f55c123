# shellcheck shell=bash
# Living with other code that hooks into bash.

# bash-preexec owns PROMPT_COMMAND and the DEBUG trap, and offers zsh's two lists instead.
function _myshell_join_preexec {
  _myshell_leave_prompt_command
  [[ " ${precmd_functions[*]-} " == *' _myshell_before_prompt '* ]] || precmd_functions+=(_myshell_before_prompt)
  [[ -z ${_myshell_command_hooks[*]-} || " ${preexec_functions[*]-} " == *' _myshell_before_command '* ]] ||
    preexec_functions+=(_myshell_before_command)
}

# A DEBUG trap usually takes whatever follows its own entry in PROMPT_COMMAND for the user's command. So
# where there is one, ours goes first.
function _myshell_make_way_for_trap {
  if [[ -n ${bash_preexec_imported-}${__bp_imported-} ]]; then
    _myshell_join_preexec
  elif [[ ${PROMPT_COMMAND-} != *_myshell_hook* ]] && _myshell_leave_prompt_command; then
    PROMPT_COMMAND=("$_myshell_hook_text" ${PROMPT_COMMAND[@]+"${PROMPT_COMMAND[@]}"})
  fi
}

# What was added behind the filler must come first, to see the command's $? and PIPESTATUS.
function _myshell_drop_filler {
  local rest="${PROMPT_COMMAND#: myshell}"
  printf -v PROMPT_COMMAND %s "${rest#"${rest%%[!\;[:space:]]*}"}" 2>/dev/null || :
}

# Where the user has built on our entry it stays, and does nothing while _myshell_hook is unset.
function _myshell_leave_prompt_command {
  local entry kept=()
  [[ ${PROMPT_COMMAND[*]-} == *_myshell_hook* ]] && _myshell_can_set_hooks || return
  for entry in "${PROMPT_COMMAND[@]}"; do
    [[ $entry == "$_myshell_hook_text" || $entry == ': myshell' ]] || kept+=("${entry#"$_myshell_hook_text"$'\n'}")
  done
  # shellcheck disable=SC2178 # A string stays a string.
  if ((${#PROMPT_COMMAND[@]} > 1)); then PROMPT_COMMAND=(${kept[@]+"${kept[@]}"}); else PROMPT_COMMAND=${kept[0]-}; fi
}

function _myshell_remove_hooks {
  _myshell_leave_prompt_command || :
  [[ -z ${PS0-} ]] || PS0=${PS0/"${_myshell_line_mark-}"/}
  unset _myshell_hook
}
