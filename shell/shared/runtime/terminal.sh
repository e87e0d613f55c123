# shellcheck shell=bash
# What `shell.terminal` seldom needs.

# For a folder whose name is more than plain letters.
function _myshell_encode_dir {
  @STANDARD_OPTIONS@
  _myshell_title=${_myshell_title//[[:cntrl:]]/?} _myshell_url=''
  local LC_ALL=C rest="$PWD" byte
  while [[ -n $rest ]]; do
    byte=${rest:0:1} rest=${rest:1}
    if [[ $byte != [A-Za-z0-9/_.~-] ]]; then
      printf -v byte %d "'$byte"
      printf -v byte %%%02X $((byte & 255))
    fi
    _myshell_url+=$byte
  done
}

# The rc file has a title of its own. If that was part of the prompt that ours replaced, it moves into ours.
# shellcheck disable=SC1003,SC2025 # These are the ways to end a title.
function _myshell_keep_title {
  @STANDARD_OPTIONS@
  local before="${_myshell_ps1_before-}" title end
  _myshell_with_title=''
  [[ $before == *\][02]\;* ]] || return 0
  title=${before#*\][02]\;}
  for end in '\a' '\007' $'\a' '\e\\' '\033\\' $'\e\\'; do title=${title%%"$end"*}; done
  if [[ $_myshell_shell == bash ]]; then PS1='\[\e]0;'$title'\a\]'$PS1; else PS1=$'%{\e]0;'$title$'\a%}'$PS1; fi
}
