# shellcheck shell=bash

function _myshell_print_tab_keys {
  bind -q complete
  bind -q menu-complete-backward
  bind -s
}

# A setting that the inputrc names is the user's, even where it has readline's own value.
function _myshell_fill_completion {
  local _myshell_text='' name setting=$'\n''[[:blank:]]*set[[:blank:]]+' file="${INPUTRC:-${HOME-}/.inputrc}"
  [[ ! -f $file || ! -r $file ]] || IFS= read -r -d '' _myshell_text <"$file" || :
  for name in completion-ignore-case show-all-if-ambiguous menu-complete-display-prefix mark-symlinked-directories \
    colored-stats colored-completion-prefix; do
    [[ ($_myshell_text == *"$name"* && $'\n'$_myshell_text =~ $setting$name) || ($name == colored* && -n ${NO_COLOR-}) ]] || bind "set $name on"
  done
  # Before bash 4.3 a menu would take its first offer at once.
  [[ $_myshell_text != *': complete'* ]] && ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || return 0
  _myshell_capture _myshell_print_tab_keys
  [[ ${_myshell_text%%$'\n'*} == *'"\C-i"'* ]] || return 0
  bind '"\C-i": menu-complete'
  [[ $_myshell_text == *'[Z"'* ]] || bind '"\e[Z": menu-complete-backward'
} 2>/dev/null

# Stands in front of what completes a command that has no completion of its own.
function _myshell_take_default_tab {
  local _myshell_text=''
  ! complete -p -D >/dev/null 2>/dev/null || _myshell_capture complete -p -D
  [[ $_myshell_text == *_myshell_tab_of_any* ]] || _myshell_other_default=$_myshell_text
  complete -o default -o bashdefault -F _myshell_tab_of_any -D 2>/dev/null || :
}

function _myshell_tab_of_any { _myshell_do complete_any "$@"; }

if [[ -o emacs || -o vi ]] && _myshell_is_new completion on; then _myshell_fill_completion; fi
_myshell_after_rc+='_myshell_take_default_tab;'
