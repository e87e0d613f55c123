# shellcheck shell=bash
# Brings the remote's files into the work folder. It uses the variables of fallback.sh.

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
  { [ -s "$tar" ] && [ "$(tail -c 1024 "$tar" | tr -d '\000' | wc -c)" -eq 0 ] && LC_ALL=C tar -tf - <"$tar" >"$work/list" 2>"$work/warnings"; } ||
    _myshell_dotfiles_fail "$refused it is cut short, or no tar archive."
  # busybox's tar lists a path outside HOME without its start, and only warns.
  ! grep -q 'removing leading' "$work/warnings" || _myshell_dotfiles_fail "$refused it names a path outside HOME."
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
  _myshell_dotfiles_choose
  (cd "$work/new" && find . \( -name '*_local' -o -name '*_local[~#]' -o -name '*_local.*' -o -name .git -o -name '._*' -o -name '*[[:cntrl:]]*' \) -prune \
    -o \( -type f -o -type l \) ! -path ./.config/myshell/dotfiles.json -print) | LC_ALL=C sort >"$work/names"
}
