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
    ssh tail tar tr uname wc 2>/dev/null
  unset CDPATH IFS TAR_OPTIONS
  local word remote='' force='' insecure='' dry='' only='' previous='' failed=0 mask
  for word; do
    if [ "$previous" = --theirs ]; then
      case $word in /*) ;; *) word=$PWD/${word#./} ;; esac
      force=1 previous='' only="$only
$word
"
      continue
    fi
    previous=$word
    case $word in
      --theirs) ;;
      -f | --force) force=1 ;;
      --insecure) insecure=1 ;;
      --dry-run) dry=1 ;;
      -y | --yes) ;;
      -h | --help) echo 'Usage: pullcfg [REMOTE] [--theirs FILE] [--force] [--insecure] [--dry-run]' && exit ;;
      -*) _myshell_dotfiles_fail "There is no flag $word without myshell installed." 2 ;;
      *) remote=$word ;;
    esac
  done
  [ "$previous" != --theirs ] || _myshell_dotfiles_fail '--theirs needs a file.' 2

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
  _myshell_dotfiles_list_passed
  _myshell_dotfiles_list_obsolete
  umask "$mask"
  [ -n "$dry$known" ] || { mkdir -p "$config" && for name in common bash zsh; do : >>"$config/${name}_local"; done; }
  exit "$failed"
}
