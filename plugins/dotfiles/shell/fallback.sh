# shellcheck shell=bash
# pullcfg for a host without Node. Its base for the three-way decision is a copy of what it last installed.
# It deletes nothing, and copies whatever it replaces into a backup first.

function pullcfg {
  local _myshell_status=0 _myshell_fresh
  # A subshell, so that options, traps and variables stay out of the user's shell. It names a new `common`.
  { _myshell_fresh=$(_myshell_dotfiles_main "$@" 8>&1 >&9 9>&-) || _myshell_status=$?; } 9>&1
  set --
  # shellcheck disable=SC1090 # The user's own file.
  [ -z "$_myshell_fresh" ] || . "$_myshell_fresh" || :
  return "$_myshell_status"
}

function _myshell_dotfiles_fail {
  printf 'pullcfg: %s\n' "$1" >&2
  exit "${2-1}"
}

function _myshell_dotfiles_main {
  [ -z "${ZSH_VERSION-}" ] || emulate -R sh
  set +efuC
  trap - ERR
  unset -f awk cat cd chmod cmp comm cp curl date find git grep gzip ls mkdir mv od pwd readlink rm sed sort \
    ssh tail tar tr wc 2>/dev/null
  unset CDPATH IFS TAR_OPTIONS
  local word remote='' force='' insecure='' dry='' failed=0 mask
  for word; do
    case $word in
      -f | --force) force=1 ;;
      --insecure) insecure=1 ;;
      --dry-run) dry=1 ;;
      -y | --yes) ;;
      -h | --help) echo 'Usage: pullcfg [REMOTE] [--force] [--insecure] [--dry-run]' && exit ;;
      -*) _myshell_dotfiles_fail "There is no flag $word without myshell installed." 2 ;;
      *) remote=$word ;;
    esac
  done

  local state="${XDG_STATE_HOME:-$HOME/.local/state}/myshell/plugins/dotfiles/fallback" known
  local config="${XDG_CONFIG_HOME:-$HOME/.config}/myshell"
  [ ! -d "$HOME/.myshell" ] || config=$HOME/.myshell
  config=${MYSHELL_CONFIG_DIR:-$config}
  [ -O "$HOME" ] || _myshell_dotfiles_fail "$HOME belongs to another user, so nothing is written there."
  [ ! -f "$state/format" ] || [ "$(cat "$state/format")" = 1 ] ||
    _myshell_dotfiles_fail "$state is from a newer myshell. Export your shell again."
  known=$(cat "$state/remote" 2>/dev/null)
  remote=${remote:-${known:-${_myshell_DOTFILES_REMOTE-}}}
  [ -n "$remote" ] || _myshell_dotfiles_fail 'There is no remote yet. Run "pullcfg REMOTE".' 2
  case $remote in
    \~/*) remote=$HOME/${remote#??} ;;
    git+\~/*) remote=git+$HOME/${remote#??????} ;;
    /* | *:* | git+/*) ;;
    git+*) remote=git+$PWD/${remote#git+} ;;
    *) remote=$PWD/$remote ;;
  esac
  # A remote that was remembered has been accepted.
  [ -n "$insecure" ] || [ "$remote" = "$known" ] || ! printf '%s\n' "${remote#git+}" | grep -Ei '^(http|ftp|git)://' |
    grep -Eiqv '^[a-z]+://([^/?#@]*@)?(localhost|127(\.[0-9]+){3}|\[::1\])(:[0-9]+)?(/|$)' ||
    _myshell_dotfiles_fail 'The remote is not encrypted, and what is pulled gets run. Use https or ssh, or pass --insecure once.' 2

  # Beside the state, so that no temporary folder is needed.
  local work="$state/work.$$" base="$state/base" backups
  backups=$state/backups/$(date +%Y%m%dT%H%M%S).$$
  mask=$(umask)
  umask 077
  rm -rf "$work"
  mkdir -p "$work/new" || exit 1
  # shellcheck disable=SC2064 # The locals are gone by the time it runs.
  trap "rm -rf $(printf %q "$work")" EXIT
  trap 'exit 130' INT
  trap 'exit 143' HUP TERM
  _myshell_dotfiles_fetch "$remote" >"$work/archive" 8>&- || _myshell_dotfiles_fail 'Nothing was fetched, so nothing was changed.'
  _myshell_dotfiles_unpack
  # Another remote's files say nothing about this one's.
  [ -z "$known" ] || [ "$remote" = "$known" ] || base=$work/base

  local name target checked=''
  while IFS= read -r name; do _myshell_dotfiles_check; done <"$work/names"
  [ -n "$dry$known" ] || { echo 1 >"$state/format" && printf '%s\n' "$remote" >"$state/remote"; } || exit 1
  while IFS= read -r name; do _myshell_dotfiles_decide || failed=1; done <"$work/names"
  _myshell_dotfiles_list_obsolete
  umask "$mask"
  [ -n "$dry$known" ] || { mkdir -p "$config" && for name in common bash zsh; do : >>"$config/${name}_local"; done; }
  exit "$failed"
}

function _myshell_dotfiles_need {
  command -v "$1" >/dev/null || _myshell_dotfiles_fail "$1 is not installed. Install the package ${2-$1}." 127
}

# Writes the remote's archive to stdout.
function _myshell_dotfiles_fetch {
  local at="$1" host ref
  case $at in
    git+* | *.git | *.git/)
      _myshell_dotfiles_need git
      git clone --quiet --bare --template= -- "${at#git+}" "$work/git" >&2 && mkdir -p "$work/git/info" || return
      echo '* -text -filter -ident -export-ignore -export-subst -working-tree-encoding' >"$work/git/info/attributes"
      for ref in HEAD main master; do
        git --git-dir "$work/git" rev-parse --quiet --verify "$ref^{commit}" >/dev/null && break
      done
      git --git-dir "$work/git" -c tar.umask=022 archive --format=tar "$ref"
      return
      ;;
    *.tar.gz | *.tgz) ;;
    *: | */) at=${at}cfg.tar.gz ;;
    *) at=$at/cfg.tar.gz ;;
  esac
  case $at in
    /*) cat "$at" && return ;;
    file://*) cat "${at#file://}" && return ;;
    http://* | https://* | ftp://*)
      # A redirect may lead only to https.
      _myshell_dotfiles_need curl
      curl -fgsSL --proto-redir =https -- "$at" && return
      ;;
    *)
      case $at in
        ssh://*) at=${at#ssh://} && host=ssh://${at%%/*} && at=/${at#*/} && at=${at#/\~/} ;;
        *\]:*) host=${at%%\]:*} && host=${host/\[/} && at=${at#*\]:} ;;
        *) host=${at%%:*} && at=${at#*:} ;;
      esac
      _myshell_dotfiles_need ssh openssh-client
      # The path goes on stdin, past whatever the login shell is. The marker ends what its rc files print.
      # shellcheck disable=SC2016 # For the remote sh.
      printf '%s\n' "${at#\~/}" | ssh -T -- "$host" 'exec sh -c '\''IFS= read -r f; echo; echo myshell-archive; cat <"$f"'\' >"$work/reply" || return
      { while IFS= read -r ref && [ "$ref" != myshell-archive ]; do :; done && cat; } <"$work/reply" && return
      ;;
  esac
  return 1
}

# Checks the archive whole, unpacks it into the work folder, and lists its files in "names".
function _myshell_dotfiles_unpack {
  local tar="$work/archive" ignore="$work/new/.gitignore" refused='The archive is refused, and nothing was changed:'
  _myshell_dotfiles_need tar
  # Git gives a plain tar, and so do some web servers.
  if [ "$(od -An -tx1 -N2 <"$tar" | tr -d ' \t')" = 1f8b ]; then
    _myshell_dotfiles_need gzip
    gzip -dc <"$tar" >"$work/tar" || _myshell_dotfiles_fail "$refused it is cut short or damaged."
    tar=$work/tar
  fi
  # tar takes an archive that ends after any entry. A whole one ends in two blocks of zeros.
  { [ -s "$tar" ] && [ "$(tail -c 1024 "$tar" | tr -d '\000' | wc -c)" -eq 0 ] && tar -tf - <"$tar" >"$work/list"; } ||
    _myshell_dotfiles_fail "$refused it is cut short, or no tar archive."
  awk '{ if (/^\// || /(^|\/)\.\.(\/|$)/) exit 1
         name = "/" $0; while (gsub(/\/\.?\//, "/", name)) ; if (name !~ /\/$/) file[name]
         while (sub(/\/[^\/]*$/, "", name)) folder[name] }
       END { for (name in file) if (name in folder) exit 1 }' "$work/list" ||
    _myshell_dotfiles_fail "$refused it names a path outside HOME, or one through a link."
  # Without the owners, and with the modes, which are read from the copies.
  (cd "$work/new" && umask 022 && tar -xopf -) <"$tar" || _myshell_dotfiles_fail "$refused it cannot be unpacked."
  chmod -R u+rwX "$work/new"
  # A git remote's .gitignore holds a block of myshell's, and perhaps the user's own lines.
  if [ ! -L "$ignore" ] && grep -q '^# >>> myshell locals >>>' "$ignore" 2>/dev/null; then
    sed '/^# >>> myshell locals >>>/,/^# <<< myshell locals <<</d' "$ignore" >"$work/own" && cat "$work/own" >"$ignore"
    [ -s "$ignore" ] || rm -f "$ignore"
  fi
  (cd "$work/new" && find . \( -name '*_local' -o -name '*_local.*' -o -name .git -o -name '._*' -o -name '*[[:cntrl:]]*' \) -prune \
    -o \( -type f -o -type l \) ! -path ./.config/myshell/dotfiles.json -print) | LC_ALL=C sort >"$work/names"
}

# Sets "target" to where "name" lands.
function _myshell_dotfiles_locate {
  case $name in
    ./.config/myshell/*) target=$config/${name#./.config/myshell/} ;;
    ./.myshell/*) target=$config/${name#./.myshell/} ;;
    *) target=$HOME/${name#./} ;;
  esac
}

# Ends the pull if a link leads the file's folder out of HOME.
function _myshell_dotfiles_check {
  _myshell_dotfiles_locate
  local above="${target%/*}"
  while [ ! -d "$above" ]; do
    [ "$above" != "$config" ] || return 0
    above=${above%/*}
  done
  [ "$above" != "$checked" ] || return 0
  case $(cd -P "$above" && pwd)/ in
    "$(cd -P "$HOME" && pwd | sed 's,/$,,')"/* | "$(cd -P "$config" 2>/dev/null && pwd || printf %s "$config")"/*) checked=$above ;;
    *) _myshell_dotfiles_same "$work/new/$name" "$target" || _myshell_dotfiles_fail "$target leads through a link out of HOME, so nothing was changed." ;;
  esac
}

# Whether the second holds what the first does. Where that is a file, the second may be a link to one.
function _myshell_dotfiles_same {
  if [ -L "$1" ]; then
    [ -L "$2" ] && [ "$(readlink "$1")" = "$(readlink "$2")" ]
  else
    [ -f "$1" ] && [ -f "$2" ] && cmp -s "$1" "$2" && if [ -x "$1" ]; then [ -x "$2" ]; else [ ! -x "$2" ]; fi
  fi
}

function _myshell_dotfiles_say {
  local shown="$2"
  case $shown in "$HOME"/*) shown=\~${shown#"$HOME"} ;; esac
  printf '%-9s %s%s\n' "$1" "$shown" "${3:+ ($3)}"
}

function _myshell_dotfiles_decide {
  _myshell_dotfiles_locate
  local new="$work/new/$name" old="$base/$name" verb=replaced note='' above="${target%/*}"
  case $target in "${state%/plugins/*}"/*) return 0 ;; esac
  while [ -n "$above" ] && [ ! -e "$above" ] && [ ! -L "$above" ]; do above=${above%/*}; done

  if _myshell_dotfiles_same "$new" "$target"; then
    [ -n "$dry" ] || _myshell_dotfiles_same "$new" "$old" || _myshell_dotfiles_remember
    return
  elif [ ! -d "$above/" ] || { [ -e "$target" ] && [ ! -f "$target" ] && [ ! -L "$target" ]; }; then
    _myshell_dotfiles_say conflict "$target" 'something else is in the way'
    return 1
  elif [ ! -e "$target" ] && [ ! -L "$target" ]; then
    if [ -z "$force" ] && _myshell_dotfiles_same "$new" "$old"; then return 0; fi
    verb=added
  elif _myshell_dotfiles_same "$new" "$old"; then
    return 0
  # The user's own link is replaced only when forced.
  elif { [ -L "$old" ] || [ ! -L "$target" ]; } && _myshell_dotfiles_same "$old" "$target"; then
    verb=updated
  elif [ ! -e "$old" ] && [ ! -L "$target" ] && [ ! -s "$target" ]; then
    verb=updated
  elif [ -z "$force" ]; then
    _myshell_dotfiles_say conflict "$target" "--force takes the remote's"
    return 1
  else
    note="backup: $backups/${name#./}"
  fi
  if [ -z "$dry" ]; then
    # Again, since a link may have arrived in this very pull.
    checked='' && _myshell_dotfiles_check
    _myshell_dotfiles_install && _myshell_dotfiles_remember || return
    [ "$target" != "$config/common" ] || printf %s "$target" >&8
  fi
  _myshell_dotfiles_say "$verb" "$target" "$note"
}

# Whether the remote's file or folder is for its owner alone. Git keeps no such mode, so the manifest says.
function _myshell_dotfiles_is_private {
  case $1/ in ./.ssh/* | ./.gnupg/*) return 0 ;; esac
  _myshell_dotfiles_is_closed "$work/new/$1" ||
    grep -Fqx -e "    \"${1#./}\"" -e "    \"${1#./}\"," "$work/new/.config/myshell/dotfiles.json" 2>/dev/null
}

function _myshell_dotfiles_is_closed {
  case $(ls -ld "$1" 2>/dev/null) in ????------*) ;; *) return 1 ;; esac
}

# Makes the folder $2, which the remote calls $1, and those above it.
function _myshell_dotfiles_mkdir {
  [ ! -d "$2/" ] || return 0
  _myshell_dotfiles_mkdir "${1%/*}" "${2%/*}" || return
  if _myshell_dotfiles_is_private "$1"; then mkdir "$2"; else (umask "$mask" && mkdir "$2"); fi
}

# The new file is private until it is whole, and then takes the old one's place in one step.
function _myshell_dotfiles_install {
  local temporary="${target%/*}/.myshell-$$-pull.tmp" mode=rw
  _myshell_dotfiles_mkdir "${name%/*}" "${target%/*}" || return
  if [ "$verb" != added ]; then
    mkdir -p "$backups/${name%/*}" && cp -P "$target" "$backups/$name" || return
    # mv would put the new file inside a linked folder.
    [ ! -d "$target" ] || rm -f "$target"
  fi
  rm -f "$temporary"
  cp -P "$new" "$temporary" || { rm -f "$temporary" && return 1; }
  if [ ! -L "$new" ] && ! _myshell_dotfiles_is_private "$name" && ! _myshell_dotfiles_is_closed "$target"; then
    [ ! -x "$new" ] || mode=rwx
    (umask "$mask" && chmod "=$mode,go-w" "$temporary" 2>/dev/null)
  fi
  mv -f "$temporary" "$target"
}

function _myshell_dotfiles_remember {
  # What the base has in the way, where a file became a folder or the reverse, is only a copy.
  local above="${name%/*}"
  while [ "$above" != . ]; do
    if [ -L "$base/$above" ] || [ -f "$base/$above" ]; then rm -f "$base/$above"; fi
    above=${above%/*}
  done
  mkdir -p "${old%/*}" && cp -P "$new" "$work/copy" && rm -rf "$old" && mv "$work/copy" "$old"
}

function _myshell_dotfiles_list_obsolete {
  [ -d "$base" ] || return 0
  (cd "$base" && find . \( -type f -o -type l \)) | LC_ALL=C sort | LC_ALL=C comm -23 - "$work/names" | while IFS= read -r name; do
    _myshell_dotfiles_locate
    if _myshell_dotfiles_same "$base/$name" "$target"; then
      _myshell_dotfiles_say obsolete "$target" 'the remote has dropped it'
    elif [ -e "$target" ]; then
      _myshell_dotfiles_say edited "$target" 'the remote has dropped it'
    elif [ -z "$dry" ]; then
      rm -f "$base/$name"
    fi
  done
}
