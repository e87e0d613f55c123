# Built by myshell from your config. An edit here is lost at the next build.
case ${BASH_VERSINFO+$BASH} in '' | */sh) \return 0 ;; esac
\builtin shopt -q expand_aliases && _myshell_aliases=-s || _myshell_aliases=-u; \builtin shopt -u expand_aliases
{
builtin shopt "$_myshell_aliases" expand_aliases
if [[ -z ${MYSHELL_OFF-} ]]; then
_myshell_home=/home/user
[[ ${BASH_SOURCE[0]-} != "${HOME-}"/.local/share/myshell/* ]] || _myshell_home=$HOME
_myshell_data="$_myshell_home"/.local/share/myshell
_myshell_runtime=$_myshell_data/runtime/DIGEST-runtime.bash _myshell_newer_init=''
function _myshell_do {
  if [[ -s $_myshell_runtime ]]; then \. "$_myshell_runtime" && _myshell_run_job "$@"; else . "$_myshell_data/stub.bash" "$@"; fi
}
_myshell_machine_id='' _myshell_host=${MYSHELL_HOST-}
[[ ! -r /etc/machine-id ]] || IFS= read -r _myshell_machine_id </etc/machine-id || :
[[ ${#_myshell_machine_id} == 32 ]] && _myshell_machine_id=${_myshell_machine_id:0:12} || _myshell_machine_id=local
[[ -n $_myshell_host || ! -r /proc/sys/kernel/hostname ]] || IFS= read -r _myshell_host </proc/sys/kernel/hostname || :
[[ -n $_myshell_host ]] || _myshell_host=laptop
_myshell_short_host=${_myshell_host%%.*}
function _myshell_fresh {
  local file index=0 stamps="$_myshell_data"/hosts/MACHINE/stamps/DIGEST-bash config="${MYSHELL_CONFIG_DIR:-${XDG_CONFIG_HOME:-${HOME-}/.config}/myshell}"
  [[ -d $stamps && $_myshell_machine_id == MACHINE && $_myshell_home -ef /home/user ]] || return
  [[ $config == "$_myshell_home"/.config/myshell || $config -ef "$_myshell_home"/.config/myshell ]] || return
  for file in "$_myshell_home"/.config/myshell "$_myshell_home"/.config/myshell/config.yaml /opt/myshell/dist; do
    [[ -e $file && ! $file -nt $stamps/$index+ && ! $file -ot $stamps/$index- ]] || return
    index=$((index + 1))
  done
  for file in ; do [[ ! $config/$file -nt $stamps/newest ]] || return; done
  for file in  "${HOME-}"/.myshell; do [[ ! -e $file ]] || return; done
  for file in "$_myshell_data"/runtime/DIGEST-runtime.bash; do [[ -s $file ]] || return; done
}
if _myshell_fresh || ! _myshell_do renew || [[ -z $_myshell_newer_init ]]; then
_myshell_tried='' _myshell_starting=1 _myshell_undo='' _myshell_prompt_hooks=() _myshell_command_hooks=()
_myshell_pending=${_myshell_pending-} _myshell_entry_status=0

# Colours for your own code
cblack=$'\e[30m' cbblack=$'\e[1;30m' cred=$'\e[31m' cbred=$'\e[1;31m' cgreen=$'\e[32m' cbgreen=$'\e[1;32m' cyellow=$'\e[33m' cbyellow=$'\e[1;33m' cblue=$'\e[34m' cbblue=$'\e[1;34m' cmagenta=$'\e[35m' cbmagenta=$'\e[1;35m' ccyan=$'\e[36m' cbcyan=$'\e[1;36m' cwhite=$'\e[37m' cbwhite=$'\e[1;37m' creset=$'\e[0m'

# Tab
function _myshell_tab { _myshell_do complete "$@"; }
function _myshell_register_tab { complete -o default -o bashdefault -F _myshell_tab "$@"; }

# shell
_myshell_hook_text='"${_myshell_hook-:}" && :'
function _myshell_before_prompt {
  _myshell_status=${1-$?}
  [[ $# == 1 || -z ${FUNCNAME[1]-} || ${PROMPT_COMMAND[*]-} != *_myshell_hook* ]] || return "$_myshell_status"
  [[ -z $_myshell_pending ]] || _myshell_do catch_up
  for _myshell_each in ${_myshell_prompt_hooks[@]+"${_myshell_prompt_hooks[@]}"}; do "$_myshell_each" || :; done
  return "$_myshell_status"
}
function _myshell_before_prompt_traced {
  _myshell_status=$?
  if [[ -z ${FUNCNAME[1]-} ]]; then
    [[ -n ${_myshell_met_traps-} ]] || trap -p DEBUG 2>/dev/null >&- || _myshell_do make_way_for_trap
    _myshell_met_traps=1
    [[ ${PROMPT_COMMAND-} != ': myshell'?* ]] || _myshell_do drop_filler
    if [[ -z ${_myshell_command_hooks[*]-} ]]; then _myshell_hook=_myshell_before_prompt; else _myshell_watch_commands; fi
  elif [[ ${PROMPT_COMMAND[*]-} == *_myshell_hook* ]]; then
    return "$_myshell_status"
  fi
  _myshell_before_prompt "$_myshell_status"
}
declare -ft _myshell_before_prompt_traced
function _myshell_can_set_hooks { local PROMPT_COMMAND 2>/dev/null; }
function _myshell_install_hooks {
  _myshell_hook=_myshell_before_prompt_traced
  if [[ -n ${bash_preexec_imported-}${__bp_imported-} ]]; then
    _myshell_do join_preexec
  elif [[ ${PROMPT_COMMAND[*]-} == *_myshell_hook* ]] || ! _myshell_can_set_hooks; then
    :
  elif ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)); then
    PROMPT_COMMAND=${PROMPT_COMMAND:-: myshell}
    PROMPT_COMMAND+=("$_myshell_hook_text")
  else
    PROMPT_COMMAND=$_myshell_hook_text${PROMPT_COMMAND:+$'\n'$PROMPT_COMMAND}
  fi
}
function _myshell_capture {
  local file="${_myshell_data-}/hosts/${_myshell_machine_id-}"
  if [[ $_myshell_runtime == /* && -O $file ]] && file+=/scratch.$(($$ % 32)) && { "$@"; printf '\0'; } 2>/dev/null 1<>"$file"; then
    IFS= read -r -d '' _myshell_text <"$file" || :
  else
    _myshell_text=$("$@" 2>/dev/null) || :
  fi
}
if [[ $- == *i* ]]; then
_myshell_with_shell=on
if [[ -n $_myshell_with_shell ]]; then
function _myshell_is_new {
  [[ ${_myshell_shell_parts-} != *" $1=$2 "* ]] || return
  _myshell_shell_parts=" $1=$2 ${_myshell_shell_parts:+${_myshell_shell_parts/ $1=/ }}"
}
function _myshell_settle_shell {
  _myshell_prompt_hooks=("${_myshell_prompt_hooks[@]/#_myshell_settle_shell/:}")
  eval "_myshell_after_rc=''; $_myshell_after_rc"
}
_myshell_after_rc=${_myshell_after_rc-} _myshell_prompt_hooks+=(_myshell_settle_shell)
_myshell_with_title=on
_myshell_with_folder=on
_myshell_with_marks=on
_myshell_with_history=on
if [[ -n $_myshell_with_history ]]; then
function _myshell_save_history {
  [[ -z ${HISTFILE-} ]] || builtin history -a 2>/dev/null
  [[ -z ${_myshell_prompts_to_archive-} ]] || ((_myshell_prompts_to_archive--)) || _myshell_do update_archive
}
_myshell_prompt_hooks+=(_myshell_save_history)
[[ ${HISTFILESIZE-} != 2000 ]] || _myshell_prompts_to_archive=0 _myshell_must_read_archive=1
{
  case ${HISTFILESIZE-500} in 500 | 1000 | 2000) eval '\export HISTFILESIZE=' ;; esac
  case ${HISTSIZE-500} in 500 | 1000) eval "HISTSIZE=${_myshell_with_history/on/50000}" ;; esac
} 2>/dev/null || :
if _myshell_is_new history "$_myshell_with_history"; then
  shopt -s histappend
  [[ -n ${HISTCONTROL+set} && ($HISTCONTROL != ignoredups || ! -e /etc/redhat-release) ]] || eval HISTCONTROL=ignoreboth 2>/dev/null || :
  [[ -n ${HISTTIMEFORMAT+set} ]] || HISTTIMEFORMAT='%F %T  '
  if [[ $_myshell_with_history != on ]] && eval "HISTSIZE=$_myshell_with_history" 2>/dev/null; then
    _myshell_after_rc+="eval HISTSIZE=$HISTSIZE 2>/dev/null;"
  fi
fi
fi
_myshell_with_keymap=on
if [[ -n $_myshell_with_keymap ]]; then
function _myshell_print_usual_keys {
  bind -q previous-history
  bind -q next-history
  bind -q beginning-of-line
  bind -q backward-word
}
function _myshell_fill_keymap {
  local _myshell_text key mode=emacs
  [[ $_myshell_with_keymap == on || -o $_myshell_with_keymap ]] || set -o "$_myshell_with_keymap"
  [[ ! -o vi ]] || mode='vi'
  [[ -o $mode && $mode != "${_myshell_filled_keymap-}" ]] || return 0
  _myshell_filled_keymap=$mode
  _myshell_capture _myshell_print_usual_keys
  if [[ $mode == emacs && $_myshell_text == *'[1~"'*'[1;5D"'* && ${TERM-} != rxvt* ]]; then
    for key in '[' O; do
      [[ ${_myshell_text%%$'\n'*} != *"${key}A\""* ]] || bind "\"\\e${key}A\": history-search-backward"
      [[ $_myshell_text != *next-history*"${key}B\""*beginning-of-line* ]] || bind "\"\\e${key}B\": history-search-forward"
    done
  else
    _myshell_do fill_keys
  fi
}
if _myshell_is_new keymap "$_myshell_with_keymap"; then
  _myshell_fill_keymap
  _myshell_after_rc+='_myshell_fill_keymap;'
fi
fi
_myshell_with_completion=on
if [[ -n $_myshell_with_completion ]]; then
function _myshell_print_tab_keys {
  bind -q complete
  bind -q menu-complete-backward
  bind -s
}
function _myshell_fill_completion {
  local _myshell_text='' name setting=$'\n''[[:blank:]]*set[[:blank:]]+' file="${INPUTRC:-${HOME-}/.inputrc}"
  [[ ! -f $file || ! -r $file ]] || IFS= read -r -d '' _myshell_text <"$file" || :
  for name in completion-ignore-case show-all-if-ambiguous menu-complete-display-prefix mark-symlinked-directories \
    colored-stats colored-completion-prefix; do
    [[ ($_myshell_text == *"$name"* && $'\n'$_myshell_text =~ $setting$name) || ($name == colored* && -n ${NO_COLOR-}) ]] || bind "set $name on"
  done
  [[ $_myshell_text != *': complete'* ]] && ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || return 0
  _myshell_capture _myshell_print_tab_keys
  [[ ${_myshell_text%%$'\n'*} == *'"\C-i"'* ]] || return 0
  bind '"\C-i": menu-complete'
  [[ $_myshell_text == *'[Z"'* ]] || bind '"\e[Z": menu-complete-backward'
} 2>/dev/null
function _myshell_take_default_tab {
  local _myshell_text=''
  ! complete -p -D >/dev/null 2>/dev/null || _myshell_capture complete -p -D
  [[ $_myshell_text == *_myshell_tab_of_any* ]] || _myshell_other_default=$_myshell_text
  complete -o default -o bashdefault -F _myshell_tab_of_any -D 2>/dev/null || :
}
function _myshell_tab_of_any { _myshell_do complete_any "$@"; }
if [[ -o emacs || -o vi ]] && _myshell_is_new completion on; then _myshell_fill_completion; fi
_myshell_after_rc+='_myshell_take_default_tab;'
fi
_myshell_with_colors=on
if [[ -n $_myshell_with_colors ]]; then
if [[ ${TERM:-dumb} != dumb ]] && _myshell_is_new colors on; then
  for _myshell_each in ls grep diff man; do
    alias "$_myshell_each" || declare -F "$_myshell_each" || eval "function $_myshell_each {"'
      if [[ -t 1 && (-s ${_myshell_runtime-} || ${_myshell_runtime-/} != /*) ]]; then \_myshell_do in_color '"$_myshell_each"' "$@"
      else \command '"$_myshell_each"' "$@"; fi; }'
  done >/dev/null 2>&1
fi
fi
_myshell_with_cd=on
if [[ -n $_myshell_with_cd ]]; then
if _myshell_is_new cd on; then
  shopt -s autocd 2>/dev/null || :
  for _myshell_each in '..=cd ..' '...=cd ../..' '-=cd -'; do
    alias -- "${_myshell_each%%=*}" || declare -F -- "${_myshell_each%%=*}" || alias -- "$_myshell_each"
  done >/dev/null 2>&1
fi
fi
_myshell_with_terminal=on
if [[ -n $_myshell_with_terminal ]]; then
function _myshell_meet_terminal {
  local _myshell_text
  _myshell_list_other_hooks
  _myshell_text+=" ${PS0-} ${PS1-}"
  case $_myshell_text in *_ksi_* | *ghostty* | *__wezterm* | *__vsc_* | *iterm2_* | *warp_precmd*) _myshell_with_marks='' _myshell_with_folder='' ;; esac
  case $_myshell_text in *__vte_* | *update_terminal_cwd* | *termsupport_cwd* | *']7;'*) _myshell_with_folder='' ;; esac
  case $_myshell_text in *_ksi_* | *ghostty* | *termsupport_precmd* | *\][02]\;*) _myshell_with_title='' ;; esac
  [[ $_myshell_text != *'133;'* || -n ${_myshell_has_marks-} ]] || _myshell_with_marks=''
  [[ ${DISABLE_AUTO_TITLE-} != true ]] || _myshell_with_title=''
  _myshell_told_dir=''
  [[ -z $_myshell_with_title ]] || _myshell_meet_title
  [[ -z $_myshell_with_marks ]] || _myshell_has_marks=1
  _myshell_mark_commands
  [[ -z $_myshell_with_marks || $PS1 == *'133;A'* || " ${_myshell_prompt_hooks[*]} " != *' _myshell_prompt '* ]] ||
    _myshell_mark_prompt
}
function _myshell_meet_title {
  local text=''
  _myshell_read_rc
  case ${_myshell_ps1_before-}$text in *\][02]\;[!$]* | *\][02]\;\$[!\{]* | *\][02]\;\$\{[!d]*) _myshell_do keep_title ;; esac
}
function _myshell_tell_terminal {
  if [[ $PWD != "$_myshell_told_dir" ]]; then
    _myshell_told_dir=$PWD _myshell_news='' _myshell_url=$PWD _myshell_title=$PWD
    [[ $PWD/ != "${HOME:-//}"/* ]] || _myshell_title=\~${PWD:${#HOME}}
    _myshell_title="${USER:+$USER@}$_myshell_short_host: $_myshell_title"
    [[ $PWD$_myshell_title != *[![:alnum:]/_.~@:\ -]* && $PWD != *[![:ascii:]]* && $PWD != *' '* ]] || _myshell_do encode_dir
    [[ -z $_myshell_with_title ]] || _myshell_news+=$'\e]0;'$_myshell_title$'\a'
    [[ -z $_myshell_with_folder ]] || _myshell_news+=$'\e]7;file://'$_myshell_host$_myshell_url$'\a'
  fi
  if [[ -z $_myshell_with_marks ]]; then
    printf %s "$_myshell_news"
  elif [[ $PS1 == *'133;A'* ]]; then
    printf '\e]133;D;%s\a%s' "$_myshell_status" "$_myshell_news"
  else
    printf '\e]133;D;%s\a%s\e]133;A\a' "$_myshell_status" "$_myshell_news"
  fi
}
case ${TERM:-dumb}${INSIDE_EMACS:+emacs} in
  dumb* | linux* | vt[0-9]* | cons* | *emacs) ;;
  *) [[ ! -t 1 ]] || _myshell_after_rc+='_myshell_meet_terminal;' _myshell_prompt_hooks+=(_myshell_tell_terminal) ;;
esac
function _myshell_list_other_hooks {
  local names="${PROMPT_COMMAND[*]-} ${precmd_functions[*]-}" words
  _myshell_text=''
  if [[ $names != ": myshell $_myshell_hook_text " ]]; then
    IFS=$' \t\n;' read -r -d '' -a words <<<"$names" || :
    _myshell_capture declare -f -- "${words[@]/#_myshell_*/:}"
  fi
  _myshell_text+=$names
}
function _myshell_read_rc { [[ ! -f ~/.bashrc || ! -r ~/.bashrc ]] || IFS= read -r -d '' text <~/.bashrc || :; }
function _myshell_mark_prompt { PS1='\[\e]133;A\a\]'$PS1'\[\e]133;B\a\]'; }
function _myshell_mark_commands {
  [[ -n $_myshell_with_marks ]] || return 0
  [[ ${PS0-} == *'133;C'* ]] || PS0+='\e]133;C\a'
  _myshell_undo+='PS0=${PS0/\\e]133;C\\a/};'
}
fi
fi
fi

# Plugins: their settings, and a stub for each function
{
declare -F myssh || function myssh { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use myssh "$@";}
declare -F mysudo || function mysudo { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use mysudo "$@";}
declare -F myexec || function myexec { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use myexec "$@";}
declare -F comida || function comida { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use comida "$@";}
declare -F pushcfg || function pushcfg { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use pushcfg "$@";}
declare -F pullcfg || function pullcfg { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use pullcfg "$@";}
declare -F killobsolete || function killobsolete { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use killobsolete "$@";}
declare -F dt || function dt { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use dt "$@";}
declare -F ssh-keysend || function ssh-keysend { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use ssh-keysend "$@";}
declare -F findpkgs || function findpkgs { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use findpkgs "$@";}
declare -F ini || function ini { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use ini "$@";}
declare -F cfg_parser || function cfg_parser { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use cfg_parser "$@";}
declare -F cfg.parser || function cfg.parser { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use cfg.parser "$@";}
declare -F cfg_writer || function cfg_writer { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use cfg_writer "$@";}
declare -F keepalive || function keepalive { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use keepalive "$@";}
declare -F havenet || function havenet { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use havenet "$@";}
declare -F haveinet || function haveinet { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use haveinet "$@";}
declare -F wifi || function wifi { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use wifi "$@";}
declare -F wifiscan || function wifiscan { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use wifiscan "$@";}
declare -F frombase || function frombase { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use frombase "$@";}
declare -F is_decimal || function is_decimal { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use is_decimal "$@";}
declare -F nozeros || function nozeros { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use nozeros "$@";}
declare -F tobase || function tobase { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use tobase "$@";}
declare -F osdetect || function osdetect { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use osdetect "$@";}
declare -F palette || function palette { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use palette "$@";}
declare -F peek || function peek { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use peek "$@";}
declare -F renseq || function renseq { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use renseq "$@";}
declare -F scaffold || function scaffold { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use scaffold "$@";}
declare -F servalive || function servalive { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use servalive "$@";}
declare -F sitesync || function sitesync { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use sitesync "$@";}
declare -F spiderfetch || function spiderfetch { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use spiderfetch "$@";}
declare -F sshsock || function sshsock { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use sshsock "$@";}
declare -F svctl || function svctl { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use svctl "$@";}
declare -F tcproute || function tcproute { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use tcproute "$@";}
declare -F tracksplit || function tracksplit { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use tracksplit "$@";}
declare -F sortlab || function sortlab { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use sortlab "$@";}
} >/dev/null
function myshell { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash main "$@";}
function lazyimport {
  [[ $# == 2 && $1 == [A-Za-z_]* && $1 != *[!A-Za-z0-9_.:+-]* ]] || { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash explain_lazyimport "$@"; return; }
  local words
  printf -v words '%q ' "$@" "$PWD"
  eval "function $1 {" '\. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash' "use_script $words\"\$@\";}"
  [[ $- != *i* || -z ${_myshell_runtime-} ]] || _myshell_register_tab "$1"
}

# complete
if [[ $- == *i* ]]; then
_myshell_completers=''
_myshell_register_tab myshell myssh mysudo myexec comida pushcfg pullcfg killobsolete dt ssh-keysend findpkgs ini keepalive havenet haveinet wifi wifiscan frombase is_decimal nozeros tobase osdetect palette peek renseq scaffold servalive sitesync spiderfetch sshsock svctl tcproute tracksplit
fi

# prompt
if [[ $- == *i* ]]; then
_myshell_color='1;38;5;134'
[[ $_myshell_short_host == laptop ]] || _myshell_do auto_color
_myshell_ps1_before=${_myshell_ps1_before-${PS1-}} _myshell_began=''
_myshell_prompt_hooks+=(_myshell_prompt) _myshell_undo+='_myshell_remove_prompt;'
export -n PS1
shopt -s promptvars
[[ -z ${EPOCHREALTIME-} || ${PS0-} == *_myshell_began* ]] ||
  PS0+='${PWD:0:!(_myshell_began||(_myshell_began=${EPOCHREALTIME/[.,]}))}'
_myshell_segments='${_myshell_hooked-`_myshell_do print_unhooked $? git env duration`${PWD:0:_myshell_began=0}}${_myshell_git:+ \[\e[0;35m\]$_myshell_git}${_myshell_env:+ \[\e[0;36m\]($_myshell_env)}${_myshell_zero[\j]- \[\e[0;34m\]jobs:\j}${_myshell_took:+ \[\e[0;33m\]$_myshell_took}${_myshell_zero[$?]- \[\e[0;31m\]exit:$?}'${SSH_CONNECTION:+' \[\e[0;33m\]ssh'}
VIRTUAL_ENV_DISABLE_PROMPT=1; export CONDA_CHANGEPS1=false
function _myshell_arrive {
  local d=.
  until [[ -e $d/.git || -e $d/HEAD || ! -e $d/.. || $d -ef / ]]; do d+=/..; done
  _myshell_place=$1 _myshell_repo=$d/.git _myshell_env='' _myshell_near=.git _myshell_hooked=''
  [[ $d != . ]] || _myshell_near=''
  [[ (-r $d/.git/HEAD || $d -ef /) && $1 == "$PWD" && $1${_myshell_odd_dir-} != *[[:cntrl:]]* ]] || _myshell_do arrive_rarely
}
function _myshell_prompt {
  _myshell_took='' _myshell_head=''
  [[ -z $_myshell_began || $_myshell_began > $EPOCHSECONDS ]] || _myshell_do duration "$EPOCHREALTIME"
  _myshell_began=''
  set -- "$PWD${VIRTUAL_ENV-}${CONDA_DEFAULT_ENV-}${GIT_DIR-}${GIT_CEILING_DIRECTORIES-}"
  [[ $1 == "${_myshell_place-}" && ! -e $_myshell_near && ! -e HEAD ]] || _myshell_arrive "$1"
  [[ -f $_myshell_repo/HEAD ]] && read -r _myshell_head <"$_myshell_repo/HEAD"
  _myshell_git=${_myshell_head:16}
  [[ -z $_myshell_head || $_myshell_head == 'ref: refs/heads/'[!.]* && $_myshell_git != *[[:cntrl:]]* &&
    ! -e $_myshell_repo/MERGE_HEAD && ! -e $_myshell_repo/MERGE_MSG ]] || _myshell_do name_branch
}
_myshell_zero=''
PS1='[\u@\[\e[${_myshell_color}m\]'"${_myshell_short_host//[![:alnum:]_-]/?}"'\[\e[0m\]] \[\e[1;'$((EUID ? 34 : 31))'m\]\w'"$_myshell_segments"'\[\e[0m\]\n\$ '
[[ ${TERM:-dumb} != dumb && -z ${NO_COLOR-} ]] || _myshell_do adapt_prompt
fi

# The end
[[ -z $_myshell_pending ]] || _myshell_do await_build
[[ $- != *i* || -z $_myshell_pending${_myshell_prompt_hooks[*]-}${_myshell_command_hooks[*]-} ]] || _myshell_install_hooks
_myshell_ps1=${PS1-} _myshell_starting=''
else
. "$_myshell_newer_init"
fi
fi
}
