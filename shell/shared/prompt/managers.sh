# shellcheck shell=bash
# A version manager's shim may download, or run what a project's file names. So none is run: the real program is
# found from the files and variables that the manager reads.

# For _myshell_version: puts the real program in place of `program`. Fails where it is not installed.
function _myshell_see_through_manager {
  local name="${program##*/}" root="${program%/shims/*}" found line value='' installs
  if [[ $program != */shims/* ]]; then
    [[ $program -ef ${program%/*}/rustup ]] || return 0
    _myshell_ask_rustup
  elif [[ -d $root/versions ]]; then
    _myshell_ask_env_manager
  else
    _myshell_ask_tool_manager
  fi
  if [[ ${value:-system} == system ]]; then
    _myshell_find_on_path "$name" /shims || { [[ $name == python ]] && _myshell_find_on_path python3 /shims; } || return
    [[ ! $program -ef ${program%/*}/rustup ]] || { [[ $installs != */toolchains ]] && _myshell_see_through_manager; }
  else
    [[ $value != *[![:alnum:]._+-]* && $value != .* ]] && _myshell_find_installed
  fi
}

# `value` may be the start of a version: 3.12 for 3.12.1, or stable for stable-x86_64-unknown-linux-gnu.
function _myshell_find_installed {
  local dir best="$value" candidates
  if [[ ! -d $installs/$value ]]; then
    _myshell_list_starting "$installs/$value"
    for dir in "${candidates[@]}"; do
      dir=${dir##*/}
      [[ $dir == "$value".* || $dir == "$value"-[!0-9]* ]] || continue
      if [[ $best == "$value" ]] || _myshell_is_newer "$dir" "$best"; then best=$dir; fi
    done
  fi
  program=$installs/$best/bin/$name
  [[ -x $program ]] || program=$installs/$best/go/bin/$name
  [[ -x $program ]]
}

# pyenv, rbenv, nodenv, goenv and jenv.
function _myshell_ask_env_manager {
  installs=$root/versions
  case $language in
    python) line=${PYENV_VERSION-} ;; ruby) line=${RBENV_VERSION-} ;; node) line=${NODENV_VERSION-} ;;
    go) line=${GOENV_VERSION-} ;; *) line=${JENV_VERSION-} ;;
  esac
  if [[ -z $line ]]; then
    _myshell_find_nearest ".$language-version" || found=$root/version
    [[ ! -r $found ]] || while read -r line && [[ -z $line || $line == \#* ]]; do :; done <"$found"
  fi
  value=${line%%[[:space:]:]*}
  [[ -d $installs/$value ]] || value=${value#"$language"-} value=${value#v}
}

# mise and asdf, which names two of the languages differently.
function _myshell_ask_tool_manager {
  local tool="$language" dir="${PWD%/}" memory
  case $language in
    node) memory=NODE && [[ ! -d $root/installs/nodejs ]] || tool=nodejs memory=NODEJS ;;
    go) memory=GO && [[ ! -d $root/installs/golang ]] || tool=golang memory=GOLANG ;;
    python) memory=PYTHON ;; ruby) memory=RUBY ;; rust) memory=RUST ;; *) memory=JAVA ;;
  esac
  [[ $root == *asdf* ]] && memory=ASDF_${memory}_VERSION || memory=MISE_${memory}_VERSION
  installs=$root/installs/$tool value=@VALUE_OF_MEMORY@
  until [[ -n $value ]] || _myshell_read_tool_files "$dir" || [[ $dir != */* ]]; do dir=${dir%/*}; done
  [[ -n $value ]] || _myshell_read_mise "${MISE_CONFIG_DIR:-${XDG_CONFIG_HOME:-${HOME-}/.config}/mise}/config.toml" ||
    _myshell_read_tool_files "${HOME-}"
}

function _myshell_read_tool_files {
  local key rest
  for found in "$1"/{.,}mise.local.toml "$1"/{.,}mise.toml "$1"/{.,}mise/config.toml "$1"/.config/mise{,/config}.toml; do
    [[ ! -f $found ]] || ! _myshell_read_mise "$found" || return 0
  done
  [[ ! -f $1/.tool-versions ]] || while IFS=$' \t\r' read -r key value rest || [[ -n $key ]]; do
    case $key in "$language" | "$language"js | "$language"lang) return 0 ;; esac
  done <"$1/.tool-versions"
  value=''
  return 1
}

# The value may be a list, whose first entry counts, or a table with a version.
function _myshell_read_mise {
  [[ $root != *asdf* ]] && _myshell_read_setting "$1" tools "$language" || return 1
  case $value in
    \[*) _myshell_unquote "${value#\[}" ;;
    \{*) value=${value#*version} && _myshell_unquote "${value#*=}" ;;
  esac
}

function _myshell_ask_rustup {
  local dir="${PWD%/}" text
  root=${RUSTUP_HOME:-${HOME-}/.rustup}
  installs=$root/toolchains value=${RUSTUP_TOOLCHAIN-}
  _myshell_read_file "$root/settings.toml"
  while [[ -z $value ]]; do
    [[ $text != *\""$dir"\"* ]] || ! _myshell_read_setting "$root/settings.toml" overrides "$dir" || break
    for found in "$dir/rust-toolchain" "$dir/rust-toolchain.toml"; do
      [[ -f $found ]] || continue
      _myshell_read_setting "$found" toolchain channel && return
      # A toolchain that is given by its path is the project's own, and gets a name that none has.
      _myshell_read_setting "$found" toolchain path && value=. && return
      _myshell_first_line "$found" && [[ $line != [\[\#]* ]] && value=$line && return
    done
    [[ $dir == */* ]] || { _myshell_read_setting "$root/settings.toml" '' default_toolchain; break; }
    dir=${dir%/*}
  done
}
