# 30 and 0 are zsh's own sizes. 1000 and 2000 are those of macOS and of the files that zsh offers a new user.

function _myshell_fill_history {
  emulate -L zsh
  local file
  if [[ -z ${HISTFILE+set} ]]; then
    for file in ${ZDOTDIR:-$HOME}/.zsh_history ~/.zsh_history ~/.zhistory ~/.histfile ''; do
      [[ ! -f $file ]] || break
    done
    # A host that is only visited gets no new file. Under sudo, one would come to be root's.
    [[ -n $file || $_myshell_runtime == exported ]] || file=${ZDOTDIR:-$HOME}/.zsh_history
    [[ -z $file || ! -O ${file:h} || ! -w ${file:h} ]] || typeset -g HISTFILE=$file
  fi
  [[ $HISTSIZE != (30|1000) && $HISTSIZE/$SAVEHIST != 2000/1000 ]] || HISTSIZE=${_myshell_with_history/on/50000}
  # zsh cuts the file to this size.
  [[ ${SAVEHIST:-0} != (0|1000) ]] || SAVEHIST=1000000000
}

# Each time, since sourcing the rc file again brings the stock values back. The eval is for a read-only variable.
eval _myshell_fill_history 2>/dev/null || :
if _myshell_is_new history "$_myshell_with_history"; then
  setopt extended_history hist_ignore_dups hist_find_no_dups hist_ignore_space
  [[ -o share_history || -o inc_append_history_time ]] || setopt inc_append_history
  if [[ $_myshell_with_history != on ]] && eval "HISTSIZE=$_myshell_with_history" 2>/dev/null; then
    _myshell_after_rc+="HISTSIZE=$HISTSIZE;"
  fi
fi
