# shellcheck shell=bash disable=SC2154,SC2016 # The session file sets the variables.
# Runs once in a session, in bash or zsh. The calls that write the files follow this text, and then `connect`.
dir=$_myshell_carry_dir home=$_myshell_carry_dir/home config=${XDG_CONFIG_HOME:-$HOME/.config}
umask 077

# Takes a name in the session's folder, and its content.
function put { printf %s "$2" >"$dir/$1" || exit; }

# Takes a name in the session's folder, and lines to add to it.
function add { printf '%s\n' "${@:2}" >>"$dir/$1"; }

# Takes the name of a git config. Drops each line that follows `# needs PROGRAM`, where this host lacks that program.
function drop_unmet {
  local line kept=''
  while IFS= read -r line; do
    if [[ $line != '# needs '* ]]; then
      kept+=$line$'\n'
    elif ! /bin/sh -c 'command -v "$0"' "${line#'# needs '}" >/dev/null; then
      read -r line
    fi
  done <"$dir/$1"
  put "$1" "$kept"
}

# Takes a name in the session's folder, a line with {} in it, and files. Adds the line for each file that is there.
function add_each {
  local file
  for file in "${@:3}"; do [[ ! -f $file ]] || add "$1" "${2%%\{\}*}$file${2#*\{\}}"; done
}

# Sets $found to the first of these files that is there.
function first {
  for found in "$@"; do [[ ! -f $found ]] || return 0; done
  return 1
}

function connect_readline {
  [[ -f $home/.inputrc ]] || return 0
  ! first "${INPUTRC-}" ~/.inputrc /etc/inputrc || add inputrc "\$include $found"
  add inputrc "\$include $home/.inputrc"
}

# Your lines are copied in, since `git config --global KEY` follows no include.
function connect_git {
  local name
  [[ -f $home/.gitconfig || -d $home/.config/git ]] && command mkdir "$dir/git" || return 0
  if [[ -n ${GIT_CONFIG_GLOBAL-} ]]; then set -- "$GIT_CONFIG_GLOBAL"; else set -- "$config/git/config" ~/.gitconfig; fi
  add_each git/config '[include] path = "{}"' "$@"
  add_each git/config '[core] excludesFile = {}' "$home/.config/git/ignore"
  add_each git/config '[core] attributesFile = {}' "$home/.config/git/attributes"
  for name in .config/git/config .gitconfig; do [[ ! -f $home/$name ]] || add git/config "$(<"$home/$name")"; done
}

# The lines for the windows stand before the configs, which may open windows, and after them, to have the last word.
function connect_tmux {
  add tmux-windows.conf "run-shell 'echo #{pid} >>$dir/users'" "set -ga update-environment ' MYSHELL_CARRIED'" \
    "set -g default-command 'exec /bin/sh $dir/window.sh tmux'"
  add_each tmux.conf 'source-file "{}"' "$dir/tmux-windows.conf" /etc/tmux.conf ~/.tmux.conf "$config/tmux/tmux.conf" \
    "$home/.tmux.conf" "$home/.config/tmux/tmux.conf" "$dir/tmux-windows.conf"
}

# screen takes no arguments for its shell, and the folder may allow no programs. So that is sh, which reads $ENV.
function connect_screen {
  add screenrc "shelltitle ${_myshell_carry_program##*/}" 'shell /bin/sh' "setenv ENV $dir/window.sh" \
    "backtick 9999 0 0 /bin/sh -c 'echo \$PPID >>$dir/users'"
  add_each screenrc 'source "{}"' "${SCREENRC:-$HOME/.screenrc}" "$home/.screenrc"
  add screenrc 'shell /bin/sh'
}

# less reads one file, in which the first binding of a key holds. Before version 582 it must be compiled.
function connect_less {
  first "$home/.config/lesskey" "$home/.lesskey" || return 0
  add lesskey "$(<"$found")" '#command'
  ! first "${LESSKEYIN-}" "$config/lesskey" ~/.lesskey || add lesskey "$(<"$found")"
  command lesskey -o "$dir/less" "$dir/lesskey" >/dev/null 2>&1
}

# Takes the files that are programs.
function connect {
  local name
  connect_readline
  connect_git
  connect_tmux
  connect_screen
  connect_less
  [[ -z ${VIMINIT-} ]] || add account.vim "$VIMINIT"
  for name in bash zsh; do add "bin/$name" '#!/bin/sh' "exec /bin/sh $dir/.zshenv open $name \"\$@\""; done
  add bin/tmux '#!/bin/sh' "exec /bin/sh $dir/tmux.sh \"\$@\""
  command chmod 700 "$dir"/bin/* "$@" 2>/dev/null || :
}
