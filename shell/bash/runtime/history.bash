# shellcheck shell=bash
# Debian's stock .bashrc sets HISTFILESIZE=2000, and bash cuts ~/.bash_history at that very line, before myshell
# starts. There the whole history is kept in an archive, to which that file's new lines are added in good time.

# Runs at the prompt after each cut, and again after each 100.
function _myshell_update_archive {
  local folder="${XDG_STATE_HOME:-$HOME/.local/state}/myshell/history" must_read="$_myshell_must_read_archive"
  _myshell_prompts_to_archive=100 _myshell_must_read_archive=''
  [[ $_myshell_runtime != exported && ${HISTFILE-} == ~/.bash_history && -O $HISTFILE && -z ${HISTFILESIZE-} ]] || return 0
  _myshell_add_to_archive "$folder" 2>/dev/null || return 0
  [[ -n $must_read && -s $folder/bash ]] || return 0
  builtin history -c
  builtin history -r "$folder/bash"
}

# The file `end` holds the last bytes that were added. What follows them in the history file is new.
function _myshell_add_to_archive {
  local LC_ALL=C text='' end='' older
  if [[ ! -s $HISTFILE ]]; then
    # Whoever has emptied the history wants it gone.
    [[ ! -s $1/bash ]] || { : >|"$1/bash" && : >|"$1/end"; }
    return
  fi
  IFS= read -r -d '' text <"$HISTFILE" && return 1
  # A short file is far from the cut.
  [[ -s $1/bash || ${#text} -gt 8000 ]] || return
  [[ -e $1/bash ]] || (umask 077 && command mkdir -p "$1" && : >>"$1/bash" && : >>"$1/end") || return
  IFS= read -r -d '' end <"$1/end" || :
  if [[ -n $end && $text == *"$end"* ]]; then
    older=${text%"$end"*}
    text=${text:${#older}+${#end}}
  else
    end=''
  fi
  [[ -n $text ]] || return 0
  end+=$text
  ((${#end} <= 400)) || end=${end:${#end}-400}
  printf %s "$text" >>"$1/bash" && printf '%s\0' "$end" 1<>"$1/end"
}
