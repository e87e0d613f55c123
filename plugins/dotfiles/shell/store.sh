# shellcheck shell=bash
# Picks this host's versions out of the remote's store. It uses the variables of fallback.sh.

# Whether a pattern of `hosts` holds here.
function _myshell_dotfiles_matches {
  local host="${MYSHELL_HOST:-$(uname -n)}"
  case $1 in
    os:*) case $(uname -s | tr '[:upper:]' '[:lower:]' | sed s/sunos/solaris/) in "${1#os:}"*) return 0 ;; esac ;;
    *)
      # shellcheck disable=SC2254 # It is a pattern.
      case $host in $1) return 0 ;; esac
      # shellcheck disable=SC2254
      case ${host%%.*} in $1) return 0 ;; esac
      ;;
  esac
  return 1
}

# Prints "PATTERN/NAME" for each rule that gives some hosts their own NAME, the closest pattern last.
# src/forms/patterns.ts has the same order.
function _myshell_dotfiles_list_slots {
  sed -n 's|^    "\.config/myshell/dotfiles\.d/plain@\(.*\)": "[a-z]*",*$|\1|p' "$manifest" | sed 's,\\\(.\),\1,g' |
    awk -F/ '{ literal = $1; wild = gsub(/[*?]|\[[^]]*\]/, "", literal)
               printf "%05d/%s\n", ($1 ~ /^os:/ ? 0 : 1 + length(literal) + (wild ? 0 : 1000)), $0 }' |
    LC_ALL=C sort -t/ -k1,1 -k2,2 | sed 's,^[0-9]*/,,'
}

# Notes the templates and secrets of one pattern ("@PATTERN", or nothing) at and below a name.
function _myshell_dotfiles_pass_over {
  local kind
  for kind in template secret secret-template; do
    [ ! -d "$store/$kind$1" ] || [ -L "$store/$kind$1" ] ||
      (cd "$store/$kind$1" && find "./$2" \( -type f -o -type l \) 2>/dev/null) >>"$work/passed"
  done
  return 0
}

# Whether a link lies on the way from the unpacked files to a name among them.
function _myshell_dotfiles_is_behind_link {
  local above="$1"
  while case $above in */*) above=${above%/*} ;; *) false ;; esac do
    [ ! -L "$work/new/$above" ] || return 0
  done
  return 1
}

# Leaves in the work folder what is for this host, under its own names, and lists in "passed" what needs Node.
function _myshell_dotfiles_choose {
  local manifest="$work/new/.config/myshell/dotfiles.json" store="$work/store" slot pattern name
  : >"$work/passed"
  [ -f "$manifest" ] && ! _myshell_dotfiles_is_behind_link .config/myshell/dotfiles.d/any || return 0
  case $(sed -n 's/^  "format": \([0-9]*\),$/\1/p' "$manifest") in
    '' | 1) return 0 ;;
    2) ;;
    *) _myshell_dotfiles_fail 'The remote is from a newer myshell. Export your shell again.' ;;
  esac
  mv "$work/new/.config/myshell/dotfiles.d" "$store" 2>/dev/null
  _myshell_dotfiles_pass_over '' ''
  _myshell_dotfiles_list_slots >"$work/slots"
  while IFS= read -r slot; do
    pattern=${slot%%/*} name=${slot#*/}
    case /$slot/ in */../* | */./* | *//*) continue ;; esac
    if _myshell_dotfiles_matches "$pattern" && ! _myshell_dotfiles_is_behind_link "$name"; then
      _myshell_dotfiles_put_slot
    fi
  done <"$work/slots"
}

# Puts the version of "name" for "pattern" in the place of any other.
function _myshell_dotfiles_put_slot {
  local own="$store/plain@$pattern/$name" file
  # A manifest that lies in a folder for some hosts is still needed.
  cp "$manifest" "$work/manifest"
  rm -rf "${work:?}/new/$name"
  NAME=./$name awk 'index($0 "/", ENVIRON["NAME"] "/") != 1' "$work/passed" >"$work/rest" && mv "$work/rest" "$work/passed"
  _myshell_dotfiles_pass_over "@$pattern" "$name"
  if ! _myshell_dotfiles_is_behind_link "../store/plain@$pattern/$name" && { [ -e "$own" ] || [ -L "$own" ]; }; then
    case $name in */*) (umask 022 && mkdir -p "$work/new/${name%/*}") ;; esac
    cp -RPp "$own" "$work/new/$name"
    # Git keeps no private modes, so the manifest lists them, by their names in the store.
    PREFIX="    \".config/myshell/dotfiles.d/plain@$pattern/" awk 'index($0, ENVIRON["PREFIX"]) == 1 && !/": "/ {
      sub(/",?$/, ""); print substr($0, length(ENVIRON["PREFIX"]) + 1) }' "$work/manifest" | while IFS= read -r file; do
      case $file/ in */../*) ;; "$name"/*) [ -L "$work/new/$file" ] || _myshell_dotfiles_is_behind_link "$file" || chmod go= "$work/new/$file" ;; esac
    done
  fi
  [ -f "$manifest" ] || { mkdir -p "${manifest%/*}" && cp "$work/manifest" "$manifest"; }
}

function _myshell_dotfiles_list_passed {
  LC_ALL=C sort -u "$work/passed" | while IFS= read -r name; do
    _myshell_dotfiles_locate
    _myshell_dotfiles_say skipped "$target" 'a template or a secret, which needs myshell installed'
  done
}
