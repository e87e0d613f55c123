# shellcheck shell=bash
# Decides on each fetched file and installs it. It uses the variables of fallback.sh.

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
    [ -f "$1" ] && [ -f "$2" ] && if [ -x "$1" ]; then [ -x "$2" ]; else [ ! -x "$2" ]; fi || return 1
    cmp -s "$1" "$2" || {
      _myshell_dotfiles_is_rc "$2" &&
        [ "$(_myshell_dotfiles_without_block "$1")" = "$(_myshell_dotfiles_without_block "$2")" ]
    }
  fi
}

function _myshell_dotfiles_say {
  local shown="$2"
  case $shown in "$HOME"/*) shown=\~${shown#"$HOME"} ;; esac
  printf '%-9s %s%s\n' "$1" "$shown" "${3:+ ($3)}"
}

function _myshell_dotfiles_decide {
  _myshell_dotfiles_locate
  [ -z "$only" ] || case "$only" in *"
$target
"*) ;; *) return 0 ;; esac
  local new="$work/new/$name" old="$base/$name" verb=replaced note='' above="${target%/*}"
  case $target in "${state%/plugins/*}"/*) return 0 ;; esac
  while [ -n "$above" ] && [ ! -e "$above" ] && [ ! -L "$above" ]; do above=${above%/*}; done

  if _myshell_dotfiles_same "$new" "$target"; then
    [ -n "$dry" ] || _myshell_dotfiles_same "$new" "$old" || _myshell_dotfiles_remember
    return
  elif case $name in *.pub | */authorized_keys*) note=$(_myshell_dotfiles_why_own) ;; esac && [ -n "$note" ]; then
    _myshell_dotfiles_say skipped "$target" "$note"
    return 0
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
    _myshell_dotfiles_say conflict "$target" "$(printf 'pullcfg --theirs %q' "$target") takes the remote's"
    return 1
  else
    note="backup: $backups/${name#./}"
  fi
  case $target in "$config"/on-pull/*) note="${note:+$note; }not run, which needs myshell installed" ;; esac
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
  { cp -P "$new" "$temporary" && _myshell_dotfiles_keep_export "$temporary"; } || { rm -f "$temporary" && return 1; }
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
    if grep -Fqx -e "$name" "$work/passed"; then
      continue
    elif _myshell_dotfiles_same "$base/$name" "$target"; then
      _myshell_dotfiles_say obsolete "$target" 'the remote has dropped it'
    elif [ -e "$target" ]; then
      _myshell_dotfiles_say edited "$target" 'the remote has dropped it'
    elif [ -z "$dry" ]; then
      rm -f "$base/$name"
    fi
  done
}
