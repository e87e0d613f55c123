# shellcheck shell=bash
# Calling Node. Tools run under the user's options, so nothing here may depend on one.

function _myshell_main {
  if [[ $# == 1 && $1 == reload ]]; then
    _myshell_run build --auto </dev/null && _myshell_reload
  else
    _myshell_run_and_reload "$@"
  fi
}

function _myshell_tool {
  local _myshell_found
  # A program of this name that came after the build is the user's too.
  if _myshell_find_program "$1" && ! _myshell_is_launcher "$_myshell_found"; then
    command "$@"
  else
    _myshell_run_and_reload --function "$@"
  fi
}

# A shell function of a plugin that is locked but not installed yet. _myshell_absent has words FUNCTION=PLUGIN.
function _myshell_fetch_plugin {
  [[ ${_myshell_fetching-} != "$1" ]] || { _myshell_load "$1"; return; }
  local _myshell_fetching="$1" _myshell_plugin=" $_myshell_absent"
  _myshell_plugin=${_myshell_plugin#*" $1="}
  { _myshell_run plugins sync "${_myshell_plugin%% *}" && _myshell_run build --auto && _myshell_reload; } </dev/null >&2 &&
    "$@"
}

function _myshell_is_launcher {
  local line
  { IFS= read -r line && IFS= read -r line; } 2>/dev/null <"$1" && [[ $line == '# A myshell launcher'* ]]
}

# Runs the CLI, then takes in whatever it changed.
function _myshell_run_and_reload {
  local _myshell_ended=0
  # Not `||`, after which zsh forgets the status of a Ctrl-C.
  if _myshell_run "$@"; then :; else _myshell_ended=$?; fi
  # Status 2 may be a broken config, which the command has just reported. A stub that was copied into another
  # shell has no init to renew.
  if [[ $_myshell_ended != 2 && ${BASH_SUBSHELL:-${ZSH_SUBSHELL:-0}} == 0 && -z ${_myshell_starting-none} ]]; then
    _myshell_fresh || ! _myshell_can_rebuild || ! _myshell_run build --auto </dev/null >/dev/null || _myshell_reload
  fi
  return "$_myshell_ended"
}

function _myshell_run {
  _myshell_find_cli || return
  # Node must see these as this shell does, exported or not.
  [[ -z ${MYSHELL_CONFIG_DIR-} ]] || local -x MYSHELL_CONFIG_DIR="$MYSHELL_CONFIG_DIR"
  [[ -z ${MYSHELL_HOST-} ]] || local -x MYSHELL_HOST="$MYSHELL_HOST"
  [[ -z ${XDG_CONFIG_HOME-} ]] || local -x XDG_CONFIG_HOME="$XDG_CONFIG_HOME"
  [[ $_myshell_data == "$HOME/.local/share/myshell" && -z ${XDG_DATA_HOME-} ]] || local -x XDG_DATA_HOME="${_myshell_data%/*}"
  _myshell_waits=1 "$_myshell_node" "$_myshell_cli" "$@"
}

function _myshell_find_cli {
  @STANDARD_OPTIONS@
  local _myshell_found dir rest="${PATH-}:"
  if [[ ! -r $_myshell_cli ]]; then
    if ! _myshell_find_program myshell; then
      echo 'myshell: The package is gone. To reinstall it, run "npm run setup" in a checkout of myshell.' >&2
      return 127
    fi
    _myshell_cli=$_myshell_found
  fi
  while [[ ! -x $_myshell_node && -n $rest ]]; do
    dir=${rest%%:*} rest=${rest#*:}
    [[ $dir == /* && -x $dir/node ]] || continue
    case $("$dir/node" --version 2>/dev/null </dev/null) in
      v20.19.* | v20.[2-9][0-9].* | v22.[3-9].* | v22.[1-9][0-9].* | v2[3-9].* | v[3-9][0-9].*) _myshell_node=$dir/node ;;
    esac
  done
  [[ ! -x $_myshell_node ]] || return 0
  echo 'myshell: Tools need Node 20.19 or later. Install it, or reinstall myshell with "npm run setup" in its checkout.' >&2
  return 127
}
