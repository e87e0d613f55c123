
# Sets _myshell_text to the names and the code of what else runs before a prompt.
function _myshell_list_other_hooks {
  local name
  _myshell_text=
  for name in precmd chpwd ${precmd_functions:#_myshell_*} $chpwd_functions; do
    ! typeset +f -- $name >/dev/null || _myshell_text+=" $name $functions[$name]"
  done
}

function _myshell_read_rc { [[ ! -f ${ZDOTDIR:-$HOME}/.zshrc || ! -r ${ZDOTDIR:-$HOME}/.zshrc ]] || text=$(<${ZDOTDIR:-$HOME}/.zshrc); }

function _myshell_mark_prompt { PS1=$'%{\e]133;A\a%}'$PS1$'%{\e]133;B\a%}'; }

function _myshell_mark_commands { :; }

# While a command runs, the title is its line.
function _myshell_tell_command {
  [[ -z $_myshell_with_title || $1 == ' '* ]] || printf '\e]0;%s\a' "${${1:0:80}//[[:cntrl:]]/ }"
  [[ -z $_myshell_with_marks ]] || printf '\e]133;C\a'
}
[[ $_myshell_after_rc != *_myshell_meet_terminal* ]] || _myshell_command_hooks+=(_myshell_tell_command)
