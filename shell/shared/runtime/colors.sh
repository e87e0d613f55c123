# shellcheck shell=bash
# `shell.colors`. The programs may be GNU's, BSD's or busybox's.

# Takes ls, grep, diff or man, and its arguments, where the output goes to a terminal.
function _myshell_in_color {
  if [[ -n ${NO_COLOR-} ]]; then
    command "$@"
  elif [[ $1 == man ]]; then
    _myshell_man_in_color "$@"
  elif _myshell_takes_color_flag "$1"; then
    command "$1" --color=auto "${@:2}"
  else
    CLICOLOR=1 command "$@"
  fi
}

# Tries the program once. PATH may bring another.
function _myshell_takes_color_flag {
  if [[ $PATH != "${_myshell_color_path-}" ]]; then _myshell_color_path=$PATH _myshell_color_flags=''; fi
  if [[ $_myshell_color_flags != *" $1="* ]]; then
    case $1 in
      ls) command ls --color=auto -d / && _myshell_load_ls_colors ;;
      grep) command grep --color=auto x <<<x ;;
      diff) command diff --color=auto /dev/null /dev/null ;;
    esac >/dev/null 2>&1 </dev/null && _myshell_color_flags+=" $1=yes" || _myshell_color_flags+=" $1=no"
  fi
  [[ $_myshell_color_flags == *" $1=yes"* ]]
}

# GNU ls colours archives and pictures only with these.
function _myshell_load_ls_colors {
  [[ -n ${LS_COLORS-} ]] || eval "$(\command dircolors -b ~/.dircolors || \command dircolors -b)"
  return 0
}

function _myshell_man_in_color {
  if [[ -n ${MANPAGER-}${LESS_TERMCAP_md-} ]]; then
    command "$@"
  else
    GROFF_NO_SGR=1 LESS_TERMCAP_md=$'\e[1;34m' LESS_TERMCAP_me=$'\e[0m' LESS_TERMCAP_us=$'\e[4;32m' LESS_TERMCAP_ue=$'\e[0m' command "$@"
  fi
}
