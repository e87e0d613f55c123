# shellcheck shell=bash
# The `hooks` of the config and of plugins. The build has filled a list of commands for each kind.

function _myshell_return { return "$1"; }

# Takes a command, and perhaps a line for it.
function _myshell_run_hook {
  # shellcheck disable=SC2016 # The line is expanded when the hook runs.
  if [[ $# == 2 ]] && @IS_FUNCTION@ -- "$1" >/dev/null; then _myshell_try "$1"' "$1"' "$2"; else _myshell_try "$@"; fi
}

function _myshell_run_cd_hooks {
  [[ $PWD != "$_myshell_hooked_dir" ]] || return 0
  local _myshell_one
  for _myshell_one in "${_myshell_on_cd[@]}"; do _myshell_run_hook "$_myshell_one" || :; done
  _myshell_hooked_dir=$PWD
}

function _myshell_run_prompt_hooks {
  local _myshell_one
  for _myshell_one in "${_myshell_on_prompt[@]}"; do _myshell_run_hook "$_myshell_one" || :; done
}

function _myshell_run_command_hooks {
  local _myshell_one
  for _myshell_one in "${_myshell_on_command[@]}"; do _myshell_run_hook "$_myshell_one" "$1" || :; done
}

_myshell_hooked_dir=${_myshell_hooked_dir-$PWD}
[[ -z ${_myshell_on_cd[*]-} ]] || _myshell_prompt_hooks+=(_myshell_run_cd_hooks)
[[ -z ${_myshell_on_prompt[*]-} ]] || _myshell_prompt_hooks+=(_myshell_run_prompt_hooks)
[[ -z ${_myshell_on_command[*]-} ]] || _myshell_command_hooks+=(_myshell_run_command_hooks)
