# shellcheck shell=bash
# 500 is bash's own size. 1000 and 2000 are those of Debian, Fedora and their kin.

function _myshell_save_history {
  [[ -z ${HISTFILE-} ]] || builtin history -a 2>/dev/null
  [[ -z ${_myshell_prompts_to_archive-} ]] || ((_myshell_prompts_to_archive--)) || _myshell_do update_archive
}
_myshell_prompt_hooks+=(_myshell_save_history)

# Each time, since sourcing the rc file again brings the stock values back. An empty HISTFILESIZE cuts nothing,
# and is exported for a `bash --norc`, which would cut the file to 500 lines.
# An eval keeps a read-only variable from ending the init.
[[ ${HISTFILESIZE-} != 2000 ]] || _myshell_prompts_to_archive=0 _myshell_must_read_archive=1
{
  case ${HISTFILESIZE-500} in 500 | 1000 | 2000) eval '\export HISTFILESIZE=' ;; esac
  case ${HISTSIZE-500} in 500 | 1000) eval "HISTSIZE=${_myshell_with_history/on/50000}" ;; esac
} 2>/dev/null || :

if _myshell_is_new history "$_myshell_with_history"; then
  shopt -s histappend
  # Fedora's stock value is ignoredups.
  [[ -n ${HISTCONTROL+set} && ($HISTCONTROL != ignoredups || ! -e /etc/redhat-release) ]] || eval HISTCONTROL=ignoreboth 2>/dev/null || :
  [[ -n ${HISTTIMEFORMAT+set} ]] || HISTTIMEFORMAT='%F %T  '
  if [[ $_myshell_with_history != on ]] && eval "HISTSIZE=$_myshell_with_history" 2>/dev/null; then
    _myshell_after_rc+="eval HISTSIZE=$HISTSIZE 2>/dev/null;"
  fi
fi
