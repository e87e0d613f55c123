# shellcheck shell=bash
# The far side, where the private folder is made and removed. These functions are sent as text, and never run here.

# POSIX sh. Stores stdin as the session file in a new private folder, and prints that and the shell to start.
# Takes a random number, then the shells to try; `login` stands for that of the account.
function _myshell_carry_receive {
  random=$1 shell=''
  shift
  for name in "$@"; do
    [ "$name" != login ] || name=${SHELL-}
    case ${name##*/} in
      bash | bash[0-9-]* | zsh | zsh[0-9-]*) ;;
      *) continue ;;
    esac
    [ -x "$name" ] && [ "$name" != "${name#/}" ] || name=$(command -v "${name##*/}") || continue
    shell=$name
    break
  done
  [ -n "$shell" ] || { echo 'myshell-carry: no-shell' && exit 1; }
  (true >/dev/null) 2>&- || { echo 'myshell-carry: no-null' && exit 1; }
  umask 077
  # The runtime folder goes with the login, and a detached tmux does not.
  temporary=${TMPDIR-}
  case $temporary/ in
    "${XDG_RUNTIME_DIR:-/run/user}"/*) temporary='' ;;
  esac
  for base in "$temporary" /tmp /var/tmp /dev/shm "${XDG_RUNTIME_DIR-}"; do
    case $base in
      '' | [!/]* | *[!A-Za-z0-9_./+-]*) continue ;;
    esac
    dir=${base%/}/myshell-$$.$random
    mkdir "$dir" 2>/dev/null || continue
    trap 'rm -rf "$dir"; exit 1' HUP INT PIPE TERM
    if { echo "_myshell_carry_dir=$dir _myshell_carry_program='$shell'" && cat; } >"$dir/.zshenv" && true >"$dir/users"; then
      # The watcher must not get the terminal's signals, nor hold ssh's streams open.
      trap '' HUP INT QUIT TSTP PIPE
      BASH_ENV='' "$shell" -f "$dir/.zshenv" watch </dev/null >/dev/null 2>&1 &
      echo "myshell-carry: $dir:$shell"
      exit 0
    fi
    rm -rf "$dir"
  done
  echo 'myshell-carry: no-folder'
  exit 1
}

# Removes the folder once all that use it have ended, however they end. Each shell, tmux and screen adds its
# process id to the file `users`. If none comes, the connection was lost before the shell started.
# shellcheck disable=SC2154 # The session file sets _myshell_carry_dir.
function _myshell_carry_watch {
  local pid users=() living=() has_clock='' seconds=0 idle=0 patience="${_myshell_carry_patience:-20}"
  trap 'rm -rf "$_myshell_carry_dir"; exit' TERM
  cd / && exec 3<"$_myshell_carry_dir/users" || return
  # A pipe that stays silent is a clock that starts no program each second. Linux can open one for both ends.
  if (exec 5< <(:) && exec 4<>/proc/self/fd/5); then exec 5< <(:) && exec 4<>/proc/self/fd/5 && has_clock=1; fi
  while [[ -d $_myshell_carry_dir ]] && ((idle < patience)); do
    if [[ -n $has_clock ]]; then read -r -t 1 -u 4 pid; else sleep 1 || return; fi
    while read -r -u 3 pid; do users+=("$pid") patience=2; done
    living=()
    for pid in "${users[@]}"; do _myshell_carry_is_alive "$pid" && living+=("$pid"); done
    users=("${living[@]}")
    if ((${#users[@]} > 0)); then idle=0; else idle=$((idle + 1)); fi
    # Systems clear old files out of /tmp, and a tmux may stay for weeks.
    ((++seconds % 86400)) || find "$_myshell_carry_dir" -exec touch {} +
  done
  _myshell_carry_hold_name
  rm -rf "$_myshell_carry_dir"
}

# A daemon that was started in the session still has variables that lead to the folder, and would read what
# another user then put there. So the folder stays, empty, until that has ended too. Only Linux tells.
function _myshell_carry_hold_name {
  local pause=1
  # To bash, the -f that spares zsh its rc files means no globs.
  [[ -z ${BASH_VERSINFO-} ]] || set +f
  while [[ -r /proc/$$/environ ]] && grep -qsF "$_myshell_carry_dir/" /proc/[0-9]*/environ; do
    find "$_myshell_carry_dir" -mindepth 1 -delete && touch -c "$_myshell_carry_dir" && sleep "$pause" || return
    ((pause > 60)) || pause=$((pause * 2))
  done
}

# In a container, nobody may ever collect a process that has ended.
function _myshell_carry_is_alive {
  local facts=''
  kill -0 "$1" || return
  [[ ! -r /proc/$1/stat ]] || read -r facts <"/proc/$1/stat"
  [[ $facts != *') Z '* ]]
}
