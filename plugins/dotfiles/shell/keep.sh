# shellcheck shell=bash
# What a pull must leave to this host, or it would lock the user out. It uses the variables of fallback.sh.

# Prints why "name" is this host's own, if it is: ssh stops working with another host's.
function _myshell_dotfiles_why_own {
  local manifest="$work/new/.config/myshell/dotfiles.json" key="${name%.pub}"
  case $name in
    ./.ssh/authorized_keys | ./.ssh/authorized_keys2)
      [ ! -f "$manifest" ] || grep -Fq "${name#./}\": " "$manifest" || echo 'travels only when it is named'
      ;;
    *.pub)
      key=${key%-cert}
      # Its key has been decided on by now, since that sorts first.
      if grep -q 'PRIVATE KEY' "$HOME/$key" 2>/dev/null && ! cmp -s "$HOME/$key" "$work/new/$key"; then
        echo 'stays with its private key'
      fi
      ;;
  esac
}

function _myshell_dotfiles_is_rc {
  case ${1##*/} in .bashrc | .bash_profile | .bash_login | .profile | .zshrc | .zprofile | .zshenv) ;; *) return 1 ;; esac
}

# Prints an rc file without the block that _myshell_dotfiles_keep_export has put there.
function _myshell_dotfiles_without_block {
  sed '/^# >>> myshell export >>>/,/^# <<< myshell export <<</d' "$1" | awk 1
}

# Prints the path of the export that the file $1 is, or sources, through at most $2 other files.
function _myshell_dotfiles_find_export {
  local word
  [ -f "$1" ] || return 1
  if grep -q '^# Exported by myshell\. ' "$1"; then printf '%s\n' "$1" && return; fi
  [ "$2" -ge 0 ] || return 1
  # Only words of these characters are expanded, so nothing in the file can run.
  sed -E -n '/^[[:space:]]*#/d; s/^(.*[[:space:];&|({\\])?(\.|source|cat)[[:space:]]+([^[:space:];&|)]+).*/\3/p' "$1" |
    grep -E '^([-[:alnum:]_./~"'\'']|\$[[:alpha:]_]|\$\{[[:alnum:]_]+(:-[-[:alnum:]_./$]*)?\})+$' | {
    while IFS= read -r word; do
      word=$(eval "printf %s $word" 2>/dev/null) || continue
      case $word in /*) ;; *) word=$HOME/$word ;; esac
      [ "$word" = "$target" ] || ! _myshell_dotfiles_find_export "$word" $(($2 - 1)) || return 0
    done
    return 1
  }
}

# Adds to the new rc file $1 a block that loads the export which "target" has loaded until now.
function _myshell_dotfiles_keep_export {
  local file block
  _myshell_dotfiles_is_rc "$target" && [ ! -L "$1" ] && [ -f "$target" ] || return 0
  block=$(sed -n '/^# >>> myshell export >>>/,/^# <<< myshell export <<</p' "$target")
  if [ -n "$block" ]; then
    # The block that the remote's file may have is another host's.
    { _myshell_dotfiles_without_block "$new" && printf '%s\n' "$block"; } >"$1"
    return
  fi
  file=$(_myshell_dotfiles_find_export "$target" 2) && ! _myshell_dotfiles_find_export "$1" 2 >/dev/null || return 0
  if [ "$file" = "$target" ]; then
    file=$state/export.sh
    sed -n '/^# Exported by myshell\. /,$p' "$target" >"$file" || return
  fi
  file=\'$(printf %s "$file" | sed "s/'/'\\\\''/g")\'
  [ -z "$(tail -c 1 "$1")" ] || echo >>"$1"
  printf '%s\n' '# >>> myshell export >>>' "if [ -r $file ]; then . $file; fi" '# <<< myshell export <<<' >>"$1"
}
