# shellcheck shell=bash
# The keys of `shell.keymap`, where readline has to be asked about each.

function _myshell_fill_keys {
  local _myshell_text map maps=(emacs)
  [[ -o emacs ]] || maps=(vi-insert vi-command)
  for map in "${maps[@]}"; do
    _myshell_capture _myshell_print_keys "$map"
    # Outside UTF-8, readline writes Escape another way.
    [[ $_myshell_text != *'\M-['* ]] || _myshell_text=${_myshell_text//'"\M-'/'"\e'}
    _myshell_fill_key history-search-backward previous-history '\e[A' '\eOA'
    _myshell_fill_key history-search-forward next-history '\e[B' '\eOB'
    _myshell_fill_key beginning-of-line '' '\e[H' '\eOH' '\e[1~' '\e[7~'
    _myshell_fill_key end-of-line '' '\e[F' '\eOF' '\e[4~' '\e[8~'
    _myshell_fill_key delete-char '' '\e[3~'
    _myshell_fill_key backward-word '' '\e[1;5D' '\e[1;3D' '\eOd'
    _myshell_fill_key forward-word '' '\e[1;5C' '\e[1;3C' '\eOc'
    _myshell_fill_key kill-word '' '\e[3;5~'
    [[ $map != vi-insert ]] || _myshell_fill_key clear-screen self-insert '\C-l'
    [[ $map == emacs ]] || _myshell_fill_key edit-and-execute-command '' '\C-x\C-e'
  done
}

function _myshell_print_keys {
  bind -m "$1" -p
  bind -m "$1" -s
  bind -m "$1" -X
}

# Takes a function of readline's, the stock one that it may replace, and keys. Works on the caller's map and listing.
function _myshell_fill_key {
  local new="$1" stock="$2" key
  shift 2
  for key in "$@"; do
    [[ $_myshell_text == *"\"$key\":"* && $_myshell_text != *"\"$key\": $stock"$'\n'* ]] || bind -m "$map" "\"$key\": $new"
  done
}
