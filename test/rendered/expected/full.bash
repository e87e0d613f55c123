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
  for file in "$_myshell_home"/.config/myshell "$_myshell_home"/.config/myshell/config.yaml /opt/myshell/dist "$_myshell_home"/.config/myshell/functions "$_myshell_home"/.config/myshell/tool.sh "$_myshell_home"/.config/myshell/functions/greet.sh; do
    [[ -e $file && ! $file -nt $stamps/$index+ && ! $file -ot $stamps/$index- ]] || return
    index=$((index + 1))
  done
  for file in ; do [[ ! $config/$file -nt $stamps/newest ]] || return; done
  for file in  "${HOME-}"/.myshell; do [[ ! -e $file ]] || return; done
  for file in "$_myshell_data"/runtime/DIGEST-runtime.bash "$_myshell_data"/hosts/MACHINE/modules/DIGEST-tool-functions.bash; do [[ -s $file ]] || return; done
}
if _myshell_fresh || ! _myshell_do renew || [[ -z $_myshell_newer_init ]]; then
_myshell_tried='' _myshell_starting=1 _myshell_undo='' _myshell_prompt_hooks=() _myshell_command_hooks=()
_myshell_pending=${_myshell_pending-} _myshell_entry_status=0

# Matching hosts
function _myshell_match_host {
  local pattern
  _myshell_case=0
  for pattern in "$@"; do
    [[ $_myshell_host != $pattern && $_myshell_short_host != $pattern && ($pattern != os:* || os:$OSTYPE != $pattern) ]] || return 0
    _myshell_case=$((_myshell_case + 1))
  done
}

# Colours for your own code
cblack=$'\e[30m' cbblack=$'\e[1;30m' cred=$'\e[31m' cbred=$'\e[1;31m' cgreen=$'\e[32m' cbgreen=$'\e[1;32m' cyellow=$'\e[33m' cbyellow=$'\e[1;33m' cblue=$'\e[34m' cbblue=$'\e[1;34m' cmagenta=$'\e[35m' cbmagenta=$'\e[1;35m' ccyan=$'\e[36m' cbcyan=$'\e[1;36m' cwhite=$'\e[37m' cbwhite=$'\e[1;37m' creset=$'\e[0m'

# env
function _myshell_export {
  eval '\export -- "$1=$2"' 2>/dev/null && return
  [[ $- != *i* ]] || printf 'myshell: env.%s is not set, since this shell does not let it change.\n' "$1" >&2
}
function _myshell_extend {
  local separator_before="${3#"${3%?}"}" separator_after="${4%"${4#?}"}"
  [[ $separator_before$2$separator_before == *"$separator_before$3"* &&
    $separator_after$2$separator_after == *"$4$separator_after"* ]] || _myshell_export "$1" "$3$2$4"
}
_myshell_export EDITOR vim
_myshell_undo+='_myshell_unset EDITOR;'
_myshell_extend MANPATH "${MANPATH-}" "${HOME-}"/man: ''

# path
function _myshell_path {
  local dir front='' rest
  for dir in "$@"; do
    [[ -z $_myshell_nested_login || ${_myshell_path_placed-} != *":$dir:"* ]] || _myshell_restore_path_order "$dir"
  done
  rest=":${PATH-}:"
  for dir in "$@"; do
    _myshell_path_wanted+=:$dir:
    [[ -n $dir && :$front != *":$dir:"* ]] || continue
    if [[ $rest != *":$dir:"* ]]; then
      _myshell_path_added+=$dir:
    elif [[ ${_myshell_path_placed-} == *":$dir:"* ]]; then
      continue
    fi
    while [[ $rest == *":$dir:"* ]]; do rest=${rest%%":$dir:"*}:${rest#*":$dir:"}; done
    front+=$dir:
  done
  [[ -n $front ]] || return 0
  [[ $rest == *[!:]* ]] && rest=$front${rest#:} || rest=$front
  export PATH="${rest%:}" _myshell_path_placed="${_myshell_path_placed:-:}$front"
}
function _myshell_restore_path_order {
  local dir rest=":$PATH:" ours='' theirs=''
  [[ $rest == *":$1:"* ]] || return 0
  local ahead="${rest%%":$1:"*}:"
  ahead=${ahead#:}
  while [[ -n $ahead ]]; do
    dir=${ahead%%:*} ahead=${ahead#*:}
    [[ :$_myshell_first_path: == *":$dir:"* && ${_myshell_path_placed-} != *":$dir:"* ]] && theirs+=$dir: || ours+=$dir:
  done
  rest=$ours$1:$theirs${rest#*":$1:"}
  PATH=${rest%:}
}
_myshell_nested_login=''
[[ -z ${_myshell_first_path-} || -n ${_myshell_ps1+set} ]] || ! shopt -q login_shell || _myshell_nested_login=1
export _myshell_first_path="${_myshell_first_path-$PATH}"
_myshell_folders=('') _myshell_path_wanted=''
_myshell_folders+=("${HOME-}"/bin)
_myshell_match_host 'os:darwin*'
case $_myshell_case in
0) _myshell_folders+=(/opt/homebrew/bin)
;;
esac
_myshell_path "${_myshell_folders[@]}"

# Tab
function _myshell_tab { _myshell_do complete "$@"; }
function _myshell_register_tab { complete -o default -o bashdefault -F _myshell_tab "$@"; }

# Plugins: their settings, and a stub for each function
_myshell_CARRY_ENV=(EDITOR)
_myshell_undo+='unset _myshell_CARRY_ENV;'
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

# modules
function _myshell_edit {
  local rest
  eval "rest=:\${$1-}:"
  while [[ $rest == *":$3:"* ]]; do rest=${rest%%":$3:"*}:${rest#*":$3:"}; done
  [[ $rest != :: ]] || rest=:
  case $2 in
    front) rest=:$3$rest ;;
    back) rest+=$3: ;;
  esac
  rest=${rest#:}
  eval "$1=\${rest%:}"
}
if [[ $BASH_VERSION == VERSION.* ]]; then
if [[ ${_myshell_modules-} != *DIGEST* ]]; then
_myshell_modules+=DIGEST
if [[ ${_myshell_inherited-} == *DIGEST* && (:$PATH: == *:/opt/tool/bin:*) ]]; then
[[ -z $_myshell_nested_login ]] || _myshell_do keep_ahead /opt/tool/bin
else
_myshell_edit PATH front /opt/tool/bin
export TOOL="1"
export _myshell_inherited="${_myshell_inherited-}DIGEST"
fi
fi
alias t='tool'
_myshell_undo+='unalias -- t;'
function tool { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use tool "$@";}
elif [[ -z ${_myshell_modules-} ]]; then
_myshell_modules=sourced
for _myshell_script in "$_myshell_data"/hosts/MACHINE/modules/DIGEST-tool.bash; do
\builtin shopt -q expand_aliases && _myshell_aliased=-s || _myshell_aliased=-u; \builtin shopt -u expand_aliases
if [[ $- == *i* ]]; then . "$_myshell_script" >/dev/null 2>&1; else . "$_myshell_script" >/dev/null 2>&1; fi || :
builtin shopt "$_myshell_aliased" expand_aliases
done
fi

# functions/
function greet { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use greet "$@";}

# complete
if [[ $- == *i* ]]; then
_myshell_completers=''
_myshell_register_tab myshell myssh mysudo myexec comida pushcfg pullcfg killobsolete dt ssh-keysend findpkgs ini keepalive havenet haveinet wifi wifiscan frombase is_decimal nozeros tobase osdetect palette peek renseq scaffold servalive sitesync spiderfetch sshsock svctl tcproute tracksplit
_myshell_completers+=' greet=greet'; _myshell_register_tab greet
fi

# aliases
function _myshell_has_command {
  { builtin type -P -- "$1" || declare -F -- "$1" || compgen -b -X "!$1"; } >/dev/null
}
function _myshell_read_alias {
  if [[ $BASH_VERSION != 3.* ]]; then
    _myshell_text=${BASH_ALIASES[$1]-}
  elif _myshell_text=$(\alias -- "$1" 2>/dev/null); then
    eval "_myshell_text=${_myshell_text#*=}"
  fi
}
function _myshell_choose_alias {
  local name="$1"
  shift
  while [[ $1 != -- ]]; do
    if _myshell_has_command "$1"; then _myshell_text=$2 && alias -- "$name=$2"; return; fi
    shift 2
  done
  return 1
}
function _myshell_settle_aliases {
  local name _myshell_text
  for name in "$@"; do
    _myshell_read_alias "$name"
    [[ $_myshell_text != '\. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash'' use_alias '* ]] || eval "_myshell_choose_alias ${_myshell_text#* use_alias }" || :
  done
}
alias -- 'll=ls -l' 'top=\. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash use_alias top btop btop top top --'
_myshell_undo+='unalias -- ll top;'
_myshell_match_host 'prod-*'
case $_myshell_case in
0) alias -- 'rm=rm -i'
_myshell_undo+='unalias -- rm;'
;;
esac

# hooks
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
_myshell_line_read=0 _myshell_trap_ran=''
_myshell_line_mark='${_myshell_line_read:$((_myshell_line_read=1,0)):0}'
function _myshell_before_command {
  for _myshell_each in ${_myshell_command_hooks[@]+"${_myshell_command_hooks[@]}"}; do "$_myshell_each" "$1" || :; done
}
function _myshell_watch_commands {
  [[ ${PROMPT_COMMAND[*]-} == *_myshell_hook* ]] || return 0
  [[ ${PS0-} == *_myshell_line_read* ]] || PS0+=$_myshell_line_mark
  _myshell_line_read=0 _myshell_last_entry=$(HISTTIMEFORMAT='' \builtin history 1) _myshell_trap_ran=''
  [[ -z $_myshell_trap_ran ]] || return 0
  eval "\\set -- $(\trap -p DEBUG)"
  trap -- "${3:-: \"\$_\"}"$'\n''_myshell_on_debug "$_" && : "$_"' DEBUG
}
declare -ft _myshell_watch_commands
function _myshell_on_debug {
  local _myshell_result=$? _myshell_line
  _myshell_trap_ran=1
  if ((_myshell_line_read)); then
    _myshell_line_read=0
    ! _myshell_find_line || _myshell_before_command "$_myshell_line"
  fi
  return "$_myshell_result"
}
function _myshell_find_line {
  local entry
  entry=$(HISTTIMEFORMAT='' \builtin history 1)
  _myshell_line=${entry#*[0-9][ *] }
  [[ $_myshell_line == "${_myshell_last_entry#*[0-9][ *] }" ]] || return 0
  [[ $entry == "$_myshell_last_entry" || $_myshell_line != "$BASH_COMMAND"* ]] || return 0
  _myshell_line=$BASH_COMMAND
  [[ ${PROMPT_COMMAND[*]-} != *"$BASH_COMMAND"* ]]
}
if [[ $- == *i* ]]; then
_myshell_on_cd=() _myshell_on_prompt=() _myshell_on_command=()
_myshell_on_cd+=(ls)
_myshell_on_command+=(greet)
function _myshell_return { return "$1"; }
function _myshell_run_hook {
  if [[ $# == 2 ]] && declare -F -- "$1" >/dev/null; then _myshell_try "$1"' "$1"' "$2"; else _myshell_try "$@"; fi
}
function _myshell_run_cd_hooks {
  [[ $PWD != "$_myshell_hooked_dir" ]] || return 0
  local _myshell_one
  for _myshell_one in "${_myshell_on_cd[@]}"; do _myshell_run_hook "$_myshell_one" || :; done
  _myshell_hooked_dir=$PWD
}
function _myshell_run_prompt_hooks {
  local _myshell_one
  for _myshell_one in "${_myshell_on_prompt[@]}"; do _myshell_run_hook "$_myshell_one" || :; done
}
function _myshell_run_command_hooks {
  local _myshell_one
  for _myshell_one in "${_myshell_on_command[@]}"; do _myshell_run_hook "$_myshell_one" "$1" || :; done
}
_myshell_hooked_dir=${_myshell_hooked_dir-$PWD}
[[ -z ${_myshell_on_cd[*]-} ]] || _myshell_prompt_hooks+=(_myshell_run_cd_hooks)
[[ -z ${_myshell_on_prompt[*]-} ]] || _myshell_prompt_hooks+=(_myshell_run_prompt_hooks)
[[ -z ${_myshell_on_command[*]-} ]] || _myshell_command_hooks+=(_myshell_run_command_hooks)
function _myshell_try {
  local _myshell_code="$1"
  shift
  _myshell_return "${_myshell_status-0}" && :
  eval "$_myshell_code"
}
fi

# prompt
if [[ $- == *i* ]]; then
_myshell_match_host 'prod-*'
case $_myshell_case in
0) _myshell_color=31
;;
1) _myshell_color='1;38;5;134'
[[ $_myshell_short_host == laptop ]] || _myshell_do auto_color
;;
esac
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
function _myshell_marks_hook { _myshell_do classic_marks; }
_myshell_prompt_hooks+=(_myshell_marks_hook)
fi

# common, and the local files
_myshell_own_files=('')
_myshell_own_files+=("$_myshell_home"/.config/myshell/common)
_myshell_match_host laptop
case $_myshell_case in
0) _myshell_own_files+=("$_myshell_home"/.config/myshell/common_local.laptop)
;;
esac
for _myshell_own_file in "${_myshell_own_files[@]}"; do
  if [[ ! -s $_myshell_own_file ]]; then :
  elif [[ $- == *i* ]]; then . "$_myshell_own_file"
  else . "$_myshell_own_file" &>/dev/null
  fi || :
done

# The aliases that depend on what is installed
_myshell_settle_aliases top

# The end
[[ -z $_myshell_pending ]] || _myshell_do await_build
[[ $- != *i* || -z $_myshell_pending${_myshell_prompt_hooks[*]-}${_myshell_command_hooks[*]-} ]] || _myshell_install_hooks
_myshell_ps1=${PS1-} _myshell_starting=''
else
. "$_myshell_newer_init"
fi
fi
}
