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
  for file in "$_myshell_home"/.config/myshell "$_myshell_home"/.config/myshell/config.yaml /opt/myshell/dist; do
    [[ -e $file && ! $file -nt $stamps/$index+ && ! $file -ot $stamps/$index- ]] || return
    index=$((index + 1))
  done
  for file in ; do [[ ! $config/$file -nt $stamps/newest ]] || return; done
  for file in  "${HOME-}"/.myshell; do [[ ! -e $file ]] || return; done
  for file in "$_myshell_data"/runtime/DIGEST-runtime.zsh; do [[ -s $file ]] || return; done
}
if _myshell_fresh || ! _myshell_do renew || [[ -z $_myshell_newer_init ]]; then
_myshell_tried='' _myshell_starting=1 _myshell_undo='' _myshell_prompt_hooks=() _myshell_command_hooks=()
_myshell_pending=${_myshell_pending-} _myshell_entry_status=0

# Colours for your own code
cblack=$'\e[30m' cbblack=$'\e[1;30m' cred=$'\e[31m' cbred=$'\e[1;31m' cgreen=$'\e[32m' cbgreen=$'\e[1;32m' cyellow=$'\e[33m' cbyellow=$'\e[1;33m' cblue=$'\e[34m' cbblue=$'\e[1;34m' cmagenta=$'\e[35m' cbmagenta=$'\e[1;35m' ccyan=$'\e[36m' cbcyan=$'\e[1;36m' cwhite=$'\e[37m' cbwhite=$'\e[1;37m' creset=$'\e[0m'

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

# shell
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
function _myshell_capture {
  emulate -L zsh
  if [[ -w ${TMPPREFIX:h} ]]; then
    function { "${@:2}" >>$1 2>/dev/null; _myshell_text=$(<$1); } =(<<<'') "$@"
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
! _myshell_is_new comments on || setopt interactive_comments
_myshell_with_title=on
_myshell_with_folder=on
_myshell_with_marks=on
_myshell_with_history=on
if [[ -n $_myshell_with_history ]]; then
function _myshell_fill_history {
  emulate -L zsh
  local file
  if [[ -z ${HISTFILE+set} ]]; then
    for file in ${ZDOTDIR:-$HOME}/.zsh_history ~/.zsh_history ~/.zhistory ~/.histfile ''; do
      [[ ! -f $file ]] || break
    done
    [[ -n $file || $_myshell_runtime == exported ]] || file=${ZDOTDIR:-$HOME}/.zsh_history
    [[ -z $file || ! -O ${file:h} || ! -w ${file:h} ]] || typeset -g HISTFILE=$file
  fi
  [[ $HISTSIZE != (30|1000) && $HISTSIZE/$SAVEHIST != 2000/1000 ]] || HISTSIZE=${_myshell_with_history/on/50000}
  [[ ${SAVEHIST:-0} != (0|1000) ]] || SAVEHIST=DIGEST
}
eval _myshell_fill_history 2>/dev/null || :
if _myshell_is_new history "$_myshell_with_history"; then
  setopt extended_history hist_ignore_dups hist_find_no_dups hist_ignore_space
  [[ -o share_history || -o inc_append_history_time ]] || setopt inc_append_history
  if [[ $_myshell_with_history != on ]] && eval "HISTSIZE=$_myshell_with_history" 2>/dev/null; then
    _myshell_after_rc+="HISTSIZE=$HISTSIZE;"
  fi
fi
fi
_myshell_with_keymap=on
if [[ -n $_myshell_with_keymap ]]; then
function _myshell_fill_keys {
  local _myshell_text widget stock keys key
  local -a lines names widgets wanted=(
    up-line-or-beginning-search 'up-line-or-(history|search)' '^[[A ^[OA'
    down-line-or-beginning-search 'down-line-or-(history|search)' '^[[B ^[OB'
    beginning-of-line '' '^[[H ^[OH ^[[1~ ^[[7~'
    end-of-line '' '^[[F ^[OF ^[[4~ ^[[8~'
    delete-char '' '^[[3~'
    backward-word '' '^[[1;5D ^[[1;3D ^[Od'
    forward-word '' '^[[1;5C ^[[1;3C ^[Oc'
    kill-word '' '^[[3;5~'
    edit-command-line '' '^X^E'
  )
  [[ $1 == vicmd ]] || wanted+=(reverse-menu-complete '' '^[[Z')
  [[ $1 != viins ]] || wanted+=(
    backward-delete-char vi-backward-delete-char '^? ^H'
    history-incremental-search-backward redisplay '^R'
  )
  _myshell_capture bindkey -M $1
  lines=(${(M)${(f)_myshell_text}:#\"^(\[[\[O]|[X?HR])*})
  names=(${${lines%%\" *}#\"}) widgets=(${lines##* })
  local -A bound=(${names:^widgets})
  lines=()
  for widget stock keys in "${wanted[@]}"; do
    for key in $=keys; do [[ $bound[$key] != (|${~stock}) ]] || lines+=($key $widget); done
  done
  (( $#lines == 0 )) || bindkey -M $1 $lines
}
function _myshell_fill_keymap {
  local _myshell_text name is_vi=
  [[ ! -o vi ]] || is_vi=1
  emulate -L zsh
  case $_myshell_with_keymap in
    emacs) bindkey -e ;;
    vi) bindkey -v ;;
    *) zmodload -e zsh/zle || [[ -n $is_vi ]] || bindkey -e ;;
  esac
  local -a maps=(emacs)
  _myshell_capture bindkey -lL main
  if [[ $_myshell_text == *' viins '* ]]; then
    maps=(viins vicmd)
    if [[ $_myshell_with_keymap == on && -z $is_vi$_myshell_filled_keymap && $VISUAL/$EDITOR == *vi* ]]; then
      _myshell_may_choose_keys || { bindkey -e; maps=(emacs); }
    fi
  fi
  [[ $maps != "$_myshell_filled_keymap" ]] || return 0
  typeset -g _myshell_filled_keymap=$maps
  for name in up-line-or-beginning-search down-line-or-beginning-search edit-command-line; do
    zle -l $name || { autoload -Uz $name; zle -N $name; }
  done
  for name in $maps; do _myshell_fill_keys $name; done
}
function _myshell_may_choose_keys {
  local file text
  for file in ${ZDOTDIR:-$HOME}/.{zshenv,zprofile,zshrc}(N-.r); do
    text=(${${(f)"$(<$file)"}%%\#*})
    [[ " $text " != *(bindkey|[[:space:]\;\&\|](source|.|eval)[[:space:]])* ]] || return 0
  done
  return 1
}
if [[ -o zle ]] && _myshell_is_new keymap "$_myshell_with_keymap"; then
  _myshell_fill_keymap
  _myshell_after_rc+='_myshell_fill_keymap;'
  if ! zle -l bracketed-paste && autoload -Uz bracketed-paste-url-magic; then zle -N bracketed-paste bracketed-paste-url-magic; fi
  [[ ${WORDCHARS-} != '*?_-.[]~=/&;!#$%^(){}<>' ]] || WORDCHARS='*?_-.[]~&;!#$%^(){}<>'
fi
fi
_myshell_with_completion=on
if [[ -n $_myshell_with_completion ]]; then
function _myshell_fill_style {
  local _myshell_value
  zstyle -a ':completion::complete:::' "$1" _myshell_value || zstyle ':completion:*' "$@"
}
function _myshell_fill_completion {
  emulate -L zsh
  local _myshell_value
  _myshell_fill_style matcher-list 'm:{[:lower:][:upper:]}={[:upper:][:lower:]}' '+r:|[._-]=* r:|=*' '+l:|=*'
  _myshell_fill_style menu select
  _myshell_fill_style rehash true
  [[ -n $NO_COLOR ]] || zstyle -a ':completion::complete:::default' list-colors _myshell_value ||
    zstyle -e ':completion:*' list-colors 'reply=("${(@s.:.)LS_COLORS-}")'
}
if _myshell_is_new completion on; then
  _myshell_fill_completion
  setopt complete_in_word always_to_end no_list_ambiguous
fi
fi
_myshell_with_colors=on
if [[ -n $_myshell_with_colors ]]; then
if [[ ${TERM:-dumb} != dumb ]] && _myshell_is_new colors on; then
  for _myshell_each in ls grep diff man; do
    alias "$_myshell_each" || typeset +f "$_myshell_each" || eval "function $_myshell_each {"'
      if [[ -t 1 && (-s ${_myshell_runtime-} || ${_myshell_runtime-/} != /*) ]]; then \_myshell_do in_color '"$_myshell_each"' "$@"
      else \command '"$_myshell_each"' "$@"; fi; }'
  done >/dev/null 2>&1
fi
fi
_myshell_with_cd=on
if [[ -n $_myshell_with_cd ]]; then
if _myshell_is_new cd on; then
  setopt auto_cd
  for _myshell_each in '..=cd ..' '...=cd ../..' '-=cd -'; do
    alias -- "${_myshell_each%%=*}" || typeset +f -- "${_myshell_each%%=*}" || alias -- "$_myshell_each"
  done >/dev/null 2>&1
fi
fi
_myshell_with_terminal=on
if [[ -n $_myshell_with_terminal ]]; then
function _myshell_meet_terminal {
  emulate -L zsh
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
  local name
  _myshell_text=
  for name in precmd chpwd ${precmd_functions:#_myshell_*} $chpwd_functions; do
    ! typeset +f -- $name >/dev/null || _myshell_text+=" $name $functions[$name]"
  done
}
function _myshell_read_rc { [[ ! -f ${ZDOTDIR:-$HOME}/.zshrc || ! -r ${ZDOTDIR:-$HOME}/.zshrc ]] || text=$(<${ZDOTDIR:-$HOME}/.zshrc); }
function _myshell_mark_prompt { PS1=$'%{\e]133;A\a%}'$PS1$'%{\e]133;B\a%}'; }
function _myshell_mark_commands { :; }
function _myshell_tell_command {
  [[ -z $_myshell_with_title || $1 == ' '* ]] || printf '\e]0;%s\a' "${${1:0:80}//[[:cntrl:]]/ }"
  [[ -z $_myshell_with_marks ]] || printf '\e]133;C\a'
}
[[ $_myshell_after_rc != *_myshell_meet_terminal* ]] || _myshell_command_hooks+=(_myshell_tell_command)
fi
fi
fi

# Plugins: their settings, and a stub for each function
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
