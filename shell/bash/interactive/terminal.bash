# shellcheck shell=bash

# Sets _myshell_text to the names and the code of what else runs before a prompt.
function _myshell_list_other_hooks {
  local names="${PROMPT_COMMAND[*]-} ${precmd_functions[*]-}" words
  _myshell_text=''
  if [[ $names != ": myshell $_myshell_hook_text " ]]; then
    IFS=$' \t\n;' read -r -d '' -a words <<<"$names" || :
    _myshell_capture declare -f -- "${words[@]/#_myshell_*/:}"
  fi
  _myshell_text+=$names
}

function _myshell_read_rc { [[ ! -f ~/.bashrc || ! -r ~/.bashrc ]] || IFS= read -r -d '' text <~/.bashrc || :; }

function _myshell_mark_prompt { PS1='\[\e]133;A\a\]'$PS1'\[\e]133;B\a\]'; }

function _myshell_mark_commands {
  [[ -n $_myshell_with_marks ]] || return 0
  [[ ${PS0-} == *'133;C'* ]] || PS0+='\e]133;C\a'
  # shellcheck disable=SC2016 # For a reload.
  _myshell_undo+='PS0=${PS0/\\e]133;C\\a/};'
}
