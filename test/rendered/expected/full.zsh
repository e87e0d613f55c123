# Built by myshell from your config. An edit here is lost at the next build.
case ${ZSH_VERSION+${ZSH_NAME-}} in '' | sh | ksh) \return 0 ;; esac
[[ -o aliases ]] && _myshell_aliases=aliases || _myshell_aliases=noaliases; \builtin unsetopt aliases
{
builtin setopt "$_myshell_aliases"
if [[ -z ${MYSHELL_OFF-} ]]; then
_myshell_home=/home/user
[[ ${(%):-%x} != "${HOME-}"/.local/share/myshell/* ]] || _myshell_home=$HOME
_myshell_data="$_myshell_home"/.local/share/myshell
_myshell_runtime=$_myshell_data/runtime/DIGEST-runtime.zsh _myshell_newer_init=''
function _myshell_do {
  if [[ -s $_myshell_runtime ]]; then function { \emulate -L zsh -o no_aliases && \. "$_myshell_runtime"; } && _myshell_run_job "$@"; else . "$_myshell_data/stub.zsh" "$@"; fi
}
_myshell_machine_id='' _myshell_host=${MYSHELL_HOST-}
[[ ! -r /etc/machine-id ]] || IFS= read -r _myshell_machine_id </etc/machine-id || :
[[ ${#_myshell_machine_id} == 32 ]] && _myshell_machine_id=${_myshell_machine_id:0:12} || _myshell_machine_id=local
[[ -n $_myshell_host || ! -r /proc/sys/kernel/hostname ]] || IFS= read -r _myshell_host </proc/sys/kernel/hostname || :
[[ -n $_myshell_host ]] || _myshell_host=laptop
_myshell_short_host=${_myshell_host%%.*}
function _myshell_fresh {
  local file index=0 stamps="$_myshell_data"/hosts/MACHINE/stamps/DIGEST-zsh config="${MYSHELL_CONFIG_DIR:-${XDG_CONFIG_HOME:-${HOME-}/.config}/myshell}"
  [[ -d $stamps && $_myshell_machine_id == MACHINE && $_myshell_home -ef /home/user ]] || return
  [[ $config == "$_myshell_home"/.config/myshell || $config -ef "$_myshell_home"/.config/myshell ]] || return
  for file in "$_myshell_home"/.config/myshell "$_myshell_home"/.config/myshell/config.yaml /opt/myshell/dist "$_myshell_home"/.config/myshell/functions "$_myshell_home"/.config/myshell/tool.sh "$_myshell_home"/.config/myshell/functions/greet.sh; do
    [[ -e $file && ! $file -nt $stamps/$index+ && ! $file -ot $stamps/$index- ]] || return
    index=$((index + 1))
  done
  for file in ; do [[ ! $config/$file -nt $stamps/newest ]] || return; done
  for file in  "${HOME-}"/.myshell; do [[ ! -e $file ]] || return; done
  for file in "$_myshell_data"/runtime/DIGEST-runtime.zsh "$_myshell_data"/hosts/MACHINE/modules/DIGEST-tool-functions.zsh; do [[ -s $file ]] || return; done
}
if _myshell_fresh || ! _myshell_do renew || [[ -z $_myshell_newer_init ]]; then
_myshell_tried='' _myshell_starting=1 _myshell_undo='' _myshell_prompt_hooks=() _myshell_command_hooks=()
_myshell_pending=${_myshell_pending-} _myshell_entry_status=0

# Matching hosts
function _myshell_match_host {
  emulate -L zsh
  local pattern
  _myshell_case=0
  for pattern in "$@"; do
    [[ $_myshell_host != ${~pattern} && $_myshell_short_host != ${~pattern} && ($pattern != os:* || os:$OSTYPE != ${~pattern}) ]] || return 0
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
  emulate -L zsh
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
  emulate -L zsh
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
[[ -z ${_myshell_first_path-} || -n ${_myshell_ps1+set} ]] || ! [[ -o login ]] || _myshell_nested_login=1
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
function _myshell_tab { _myshell_do complete; }
function _myshell_register_tab {
  emulate -L zsh
  compdef _myshell_tab "$@"
  _myshell_compdefs+=("_myshell_tab ${(j: :)${(@q)argv}}")
}
function _myshell_flush_compdefs {
  emulate -L zsh
  local call
  [[ -n ${_comps+set} && -z $_comps[myshell] ]] || return 0
  for call in $_myshell_compdefs; do eval "\\compdef $call"; done
}
function _myshell_first_tab { _myshell_do compinit; }
function _myshell_settle_tab {
  emulate -L zsh
  local widget
  if (( ${+_comps} )); then
    _myshell_flush_compdefs
  elif [[ -o zle ]]; then
    for widget in expand-or-complete complete-word menu-complete list-choices; do
      zle -N $widget _myshell_first_tab
    done
  fi
}
if [[ $- == *i* ]]; then
  if [[ -z ${_comps+set} ]] && ! typeset -f compdef >/dev/null; then
    function compdef {
      emulate -L zsh
      _myshell_compdefs+=("${(j: :)${(@q)argv}}")
    }
  fi
  sched +0 _myshell_settle_tab
fi

# Plugins: their settings, and a stub for each function
_myshell_CARRY_ENV=(EDITOR)
_myshell_undo+='unset _myshell_CARRY_ENV;'
{
typeset +f myssh || function myssh { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use myssh "$@";}
typeset +f mysudo || function mysudo { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use mysudo "$@";}
typeset +f myexec || function myexec { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use myexec "$@";}
typeset +f comida || function comida { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use comida "$@";}
typeset +f pushcfg || function pushcfg { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use pushcfg "$@";}
typeset +f pullcfg || function pullcfg { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use pullcfg "$@";}
typeset +f killobsolete || function killobsolete { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use killobsolete "$@";}
typeset +f dt || function dt { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use dt "$@";}
typeset +f ssh-keysend || function ssh-keysend { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use ssh-keysend "$@";}
typeset +f findpkgs || function findpkgs { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use findpkgs "$@";}
typeset +f ini || function ini { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use ini "$@";}
typeset +f cfg_parser || function cfg_parser { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use cfg_parser "$@";}
typeset +f cfg.parser || function cfg.parser { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use cfg.parser "$@";}
typeset +f cfg_writer || function cfg_writer { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use cfg_writer "$@";}
typeset +f keepalive || function keepalive { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use keepalive "$@";}
typeset +f havenet || function havenet { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use havenet "$@";}
typeset +f haveinet || function haveinet { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use haveinet "$@";}
typeset +f wifi || function wifi { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use wifi "$@";}
typeset +f wifiscan || function wifiscan { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use wifiscan "$@";}
typeset +f frombase || function frombase { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use frombase "$@";}
typeset +f is_decimal || function is_decimal { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use is_decimal "$@";}
typeset +f nozeros || function nozeros { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use nozeros "$@";}
typeset +f tobase || function tobase { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use tobase "$@";}
typeset +f osdetect || function osdetect { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use osdetect "$@";}
typeset +f palette || function palette { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use palette "$@";}
typeset +f peek || function peek { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use peek "$@";}
typeset +f renseq || function renseq { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use renseq "$@";}
typeset +f scaffold || function scaffold { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use scaffold "$@";}
typeset +f servalive || function servalive { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use servalive "$@";}
typeset +f sitesync || function sitesync { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use sitesync "$@";}
typeset +f spiderfetch || function spiderfetch { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use spiderfetch "$@";}
typeset +f sshsock || function sshsock { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use sshsock "$@";}
typeset +f svctl || function svctl { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use svctl "$@";}
typeset +f tcproute || function tcproute { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use tcproute "$@";}
typeset +f tracksplit || function tracksplit { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use tracksplit "$@";}
typeset +f sortlab || function sortlab { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use sortlab "$@";}
} >/dev/null
function myshell { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh main "$@";}
function lazyimport {
  [[ $# == 2 && $1 == [A-Za-z_]* && $1 != *[!A-Za-z0-9_.:+-]* ]] || { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh explain_lazyimport "$@"; return; }
  local words
  printf -v words '%q ' "$@" "$PWD"
  eval "function $1 {" '\. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh' "use_script $words\"\$@\";}"
  [[ $- != *i* || -z ${_myshell_runtime-} ]] || _myshell_register_tab "$1"
}

# modules
function _myshell_edit {
  emulate -L zsh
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
if [[ ${_myshell_modules-} != *DIGEST* ]]; then
_myshell_modules+=DIGEST
if [[ ${_myshell_inherited-} == *DIGEST* && (:$PATH: == *:/opt/tool/bin:*) ]]; then
[[ -z $_myshell_nested_login ]] || _myshell_do keep_ahead /opt/tool/bin
else
_myshell_edit PATH front /opt/tool/bin
export TOOL=1
export _myshell_inherited="${_myshell_inherited-}DIGEST"
fi
fi
alias t=tool
_myshell_undo+='unalias -- t;'
function tool { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use tool "$@";}

# functions/
function greet { \. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use greet "$@";}

# complete
if [[ $- == *i* ]]; then
_myshell_completers=''
_myshell_register_tab myshell myssh mysudo myexec comida pushcfg pullcfg killobsolete dt ssh-keysend findpkgs ini keepalive havenet haveinet wifi wifiscan frombase is_decimal nozeros tobase osdetect palette peek renseq scaffold servalive sitesync spiderfetch sshsock svctl tcproute tracksplit
_myshell_completers+=' greet=greet'; _myshell_register_tab greet
fi

# aliases
function _myshell_has_command {
  emulate -L zsh
  whence -p -- $1 >/dev/null || (( $+functions[$1] || $+builtins[$1] ))
}
function _myshell_read_alias {
  emulate -L zsh
  _myshell_text=$aliases[$1]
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
    [[ $_myshell_text != '\. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh'' use_alias '* ]] || eval "_myshell_choose_alias ${_myshell_text#* use_alias }" || :
  done
}
alias -- 'll=ls -l' 'top=\. "${_myshell_data-$HOME/.local/share/myshell}"/stub.zsh use_alias top btop btop top top --'
_myshell_undo+='unalias -- ll top;'
_myshell_match_host 'prod-*'
case $_myshell_case in
0) alias -- 'rm=rm -i'
_myshell_undo+='unalias -- rm;'
;;
esac

# hooks
_myshell_status=${_myshell_status-0} _myshell_each=
function _myshell_before_prompt {
  _myshell_status=$?
  [[ -z $_myshell_pending ]] || _myshell_do catch_up
  [[ -z ${_comps+set} || -n ${_comps[myshell]-} ]] || _myshell_flush_compdefs
  for _myshell_each in "${_myshell_prompt_hooks[@]}"; do "$_myshell_each" || :; done
}
function _myshell_before_command {
  for _myshell_each in "${_myshell_command_hooks[@]}"; do "$_myshell_each" "${1:-${3-}}" || :; done
}
function _myshell_install_hooks {
  emulate -L zsh
  _myshell_hook=_myshell_before_prompt
  typeset -ga precmd_functions=(${precmd_functions:#_myshell_before_prompt} _myshell_before_prompt)
  (( $#_myshell_command_hooks )) || return 0
  typeset -ga preexec_functions=(${preexec_functions:#_myshell_before_command} _myshell_before_command)
}
if [[ $- == *i* ]]; then
_myshell_on_cd=() _myshell_on_prompt=() _myshell_on_command=()
_myshell_on_cd+=(ls)
_myshell_on_command+=(greet)
function _myshell_return { return "$1"; }
function _myshell_run_hook {
  if [[ $# == 2 ]] && typeset +f -- "$1" >/dev/null; then _myshell_try "$1"' "$1"' "$2"; else _myshell_try "$@"; fi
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
  { _myshell_return "${_myshell_status-0}" && :; eval "$_myshell_code"; } always { TRY_BLOCK_ERROR=0; }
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
typeset -g +x PS1
setopt prompt_percent
_myshell_clock='%D{%s%6.}'
function _myshell_start_timer { _myshell_began=${(%)_myshell_clock}; }
_myshell_command_hooks+=(_myshell_start_timer)
_myshell_segments='%(21V. %{[0;35m%}%21v.)%(22V. %{[0;36m%}(%22v%).)%(1j. %{[0;34m%}jobs:%j.)%(23V. %{[0;33m%}%23v.)%(?.. %{[0;31m%}exit:%?)'${SSH_CONNECTION:+' %{[0;33m%}ssh'}
VIRTUAL_ENV_DISABLE_PROMPT=1; export CONDA_CHANGEPS1=false
function _myshell_arrive {
  emulate -L zsh
  local d=.
  until [[ -e $d/.git || -e $d/HEAD || ! -e $d/.. || $d -ef / ]]; do d+=/..; done
  _myshell_place=$1 _myshell_repo=$d/.git _myshell_env='' _myshell_near=.git _myshell_hooked=''
  [[ $d != . ]] || _myshell_near=''
  [[ (-r $d/.git/HEAD || $d -ef /) && $1 == "$PWD" && $1${_myshell_odd_dir-} != *[[:cntrl:]]* ]] || _myshell_do arrive_rarely
}
_myshell_place= _myshell_known=. _myshell_git= _myshell_env= _myshell_took= _myshell_head=
function _myshell_prompt {
  _myshell_head=
  if [[ -n $_myshell_began$_myshell_took ]]; then
    set -- "${(%)_myshell_clock}"
    if (( ${_myshell_began:-$1} + 2000000 <= $1 )) || [[ -n $_myshell_took ]]; then
      _myshell_took=
      _myshell_show _myshell_do duration "$1"
    fi
    _myshell_began=
  fi
  set -- "$PWD${VIRTUAL_ENV-}${CONDA_DEFAULT_ENV-}${GIT_DIR-}${GIT_CEILING_DIRECTORIES-}"
  [[ $1 == "$_myshell_place" && ! -e $_myshell_near && ! -e HEAD ]] || _myshell_show _myshell_arrive "$1"
  [[ -f $_myshell_repo/HEAD ]] && _myshell_head=$(<"$_myshell_repo/HEAD")
  if [[ -e $_myshell_repo/MERGE_HEAD || -e $_myshell_repo/MERGE_MSG ]]; then
    _myshell_show _myshell_do name_branch
  elif [[ $_myshell_head != "$_myshell_known" ]]; then
    _myshell_show _myshell_take_branch
  fi
}
function _myshell_take_branch {
  _myshell_git=${_myshell_head:16} _myshell_known=$_myshell_head
  [[ -z $_myshell_head || ($_myshell_head == 'ref: refs/heads/'[^.]* && $_myshell_git != *[[:cntrl:]]*) ]] ||
    _myshell_do name_branch
}
function _myshell_show {
  emulate -L zsh
  "$@"
  psvar[21]=$_myshell_git psvar[22]=$_myshell_env psvar[23]=$_myshell_took
}
PS1=$'%9001v[%n@%{\e['"${_myshell_color}"$'m%}'"${_myshell_short_host//[^[:alnum:]_-]/?}"$'%{\e[0m%}] %{\e[1;%(#.31.34)m%}%~'"$_myshell_segments"$'%{\e[0m%}\n%(#.#.$) '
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
