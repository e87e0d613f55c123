\builtin shopt -q expand_aliases && _myshell_aliases=-s || _myshell_aliases=-u; \builtin shopt -u expand_aliases
{
builtin shopt "$_myshell_aliases" expand_aliases
_myshell_data="$_myshell_home"/.local/share/myshell
_myshell_config="$_myshell_home"/.config/myshell _myshell_node=/usr/bin/node _myshell_cli=/opt/myshell/bin/myshell.js
_myshell_machine_id='' _myshell_host=${MYSHELL_HOST-}
[[ ! -r /etc/machine-id ]] || IFS= read -r _myshell_machine_id </etc/machine-id || :
[[ ${#_myshell_machine_id} == 32 ]] && _myshell_machine_id=${_myshell_machine_id:0:12} || _myshell_machine_id=local
[[ -n $_myshell_host || ! -r /proc/sys/kernel/hostname ]] || IFS= read -r _myshell_host </proc/sys/kernel/hostname || :
[[ -n $_myshell_host ]] || _myshell_host=laptop
_myshell_short_host=${_myshell_host%%.*}
_myshell_shell=bash _myshell_via='\. "${_myshell_data-$HOME/.local/share/myshell}"/stub.bash'
_myshell_functions='greet tool myssh mysudo myexec comida _myshell_comida_complete pushcfg pullcfg killobsolete dt ssh-keysend _myshell_dt_complete findpkgs _myshell_findpkgs_complete ini cfg_parser cfg.parser cfg_writer keepalive _myshell_keepalive_complete havenet haveinet wifi wifiscan frombase is_decimal nozeros tobase osdetect palette _myshell_palette_complete peek renseq scaffold _myshell_scaffold_complete servalive _myshell_servalive_complete sitesync _myshell_sitesync_complete spiderfetch _myshell_spiderfetch_complete sshsock _myshell_sshsock_complete svctl _myshell_svctl_complete tcproute _myshell_tcproute_complete tracksplit sortlab'
_myshell_lazies='greet tool myssh mysudo myexec _myshell_comida_complete _myshell_dt_complete _myshell_findpkgs_complete cfg_parser cfg.parser cfg_writer _myshell_keepalive_complete frombase is_decimal nozeros tobase _myshell_palette_complete _myshell_scaffold_complete _myshell_servalive_complete _myshell_sitesync_complete _myshell_spiderfetch_complete _myshell_sshsock_complete _myshell_svctl_complete _myshell_tcproute_complete'
_myshell_absent=''
_myshell_units='greet '\'\'' '\''"$_myshell_home"/.config/myshell/functions/greet.sh'\'' tool '\'\'' '\''"$_myshell_data"/hosts/MACHINE/modules/DIGEST-tool-functions.bash'\'' myssh '\'\'' '\''"$_myshell_data"/runtime/DIGEST-send.sh "$_myshell_data"/runtime/DIGEST-receive.sh "$_myshell_data"/runtime/DIGEST-arrive.sh "$_myshell_data"/runtime/DIGEST-ssh.sh "$_myshell_data"/runtime/DIGEST-myssh.sh'\'' mysudo '\'\'' '\''"$_myshell_data"/runtime/DIGEST-send.sh "$_myshell_data"/runtime/DIGEST-receive.sh "$_myshell_data"/runtime/DIGEST-arrive.sh "$_myshell_data"/runtime/DIGEST-ssh.sh "$_myshell_data"/runtime/DIGEST-mysudo.sh'\'' myexec '\'\'' '\''"$_myshell_data"/runtime/DIGEST-send.sh "$_myshell_data"/runtime/DIGEST-receive.sh "$_myshell_data"/runtime/DIGEST-arrive.sh "$_myshell_data"/runtime/DIGEST-ssh.sh "$_myshell_data"/runtime/DIGEST-myexec.sh'\'' _myshell_comida_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' _myshell_dt_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' _myshell_findpkgs_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' '\''cfg_parser cfg.parser cfg_writer'\'' '\'\'' '\''"$_myshell_data"/runtime/DIGEST-cfg.sh'\'' _myshell_keepalive_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' frombase '\'\'' '\''"$_myshell_data"/runtime/DIGEST-private.sh "$_myshell_data"/runtime/DIGEST-frombase.sh'\'' is_decimal '\'\'' '\''"$_myshell_data"/runtime/DIGEST-private.sh "$_myshell_data"/runtime/DIGEST-is_decimal.sh'\'' nozeros '\'\'' '\''"$_myshell_data"/runtime/DIGEST-private.sh "$_myshell_data"/runtime/DIGEST-nozeros.sh'\'' tobase '\'\'' '\''"$_myshell_data"/runtime/DIGEST-private.sh "$_myshell_data"/runtime/DIGEST-tobase.sh'\'' _myshell_palette_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' _myshell_scaffold_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' _myshell_servalive_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' _myshell_sitesync_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' _myshell_spiderfetch_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' _myshell_sshsock_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' _myshell_svctl_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'' _myshell_tcproute_complete '\'\'' '\''"$_myshell_data"/runtime/DIGEST-tab.sh'\'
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
function _myshell_find_answers {
  [[ ! -O ${_myshell_answers-} || -L $_myshell_answers ]] || return 0
  local dir="${_myshell_data-}/hosts/$_myshell_machine_id"
  if [[ -O $dir && -w $dir ]]; then
    _myshell_answers=$dir/answers
  elif [[ -O ${XDG_RUNTIME_DIR-} && -w $XDG_RUNTIME_DIR ]]; then
    _myshell_answers=$XDG_RUNTIME_DIR/myshell-answers
  else
    _myshell_answers=${TMPDIR:-/tmp}/myshell-answers-$EUID
  fi
  [[ -e $_myshell_answers || ! -w ${_myshell_answers%/*} ]] || \command mkdir -m 700 -- "$_myshell_answers" 2>/dev/null
  [[ -d $_myshell_answers && -O $_myshell_answers && ! -L $_myshell_answers ]]
}
function _myshell_in_background {
  local file occasion='' is_running=''
  answer=''
  _myshell_find_answers || return 0
  file=$_myshell_answers/job.${_myshell_shell_id:=$$.$RANDOM}.$1
  [[ ! -f $file ]] || { IFS= read -r -d '' occasion && IFS= read -r -d '' answer && IFS= read -r -d '' is_running; } <"$file"
  [[ -z $is_running && $occasion != "$2" ]] || return 0
  printf '%s\0' "$2" "$answer" yes 2>/dev/null >|"$file" || return 0
  (_myshell_answer_into "$file" "${@:2}" &) </dev/null >/dev/null 2>&1
}
function _myshell_answer_into {
  local file pid
  printf '%s\0' "$2" "$("${@:3}")" '' >|"$1.new" && (\command mv -f -- "$1.new" "$1")
  set +f
  for file in "$_myshell_answers"/job.*; do
    pid=${file##*/job.}
    kill -0 "${pid%%.*}" || (\command rm -f -- "$file")
  done
}
function _myshell_git_state {
  local line='' state='' repo="$_myshell_repo" name="${_myshell_head%$'\r'}"
  if [[ -d $repo/rebase-merge ]]; then
    state=rebase
    _myshell_first_line "$repo/rebase-merge/head-name"
  elif [[ -d $repo/rebase-apply ]]; then
    [[ -e $repo/rebase-apply/applying ]] && state=am || state=rebase
    _myshell_first_line "$repo/rebase-apply/head-name"
  elif [[ -e $repo/MERGE_HEAD ]]; then state=merge
  elif [[ -e $repo/CHERRY_PICK_HEAD ]]; then state=cherry-pick
  elif [[ -e $repo/REVERT_HEAD ]]; then state=revert
  elif [[ -e $repo/BISECT_LOG ]]; then state=bisect
  fi
  [[ $line != refs/* ]] || name="ref: $line"
  [[ $name != 'ref: refs/heads/.invalid' ]] || _myshell_read_reftable
  case $name in
    'ref: '*) name=${name#ref: } name=${name#refs/heads/} ;;
    *) name=${name:0:7} state=${state:-detached} ;;
  esac
  _myshell_git=${name//[[:cntrl:]]/?}${state:+|$state}
}
function _myshell_read_reftable {
  local LC_ALL=C table piece count is_head
  name='ref: git'
  [[ -r $repo/reftable/tables.list ]] || return 0
  while IFS= read -r table; do
    count=0 is_head=''
    [[ ! -f $repo/reftable/$table ]] || while ((count++ < 40)) && IFS= read -r -d '' piece; do
      [[ $piece != '!HEAD'* ]] || name=HEAD
      [[ $piece != '#HEAD'* ]] || is_head=1
      [[ -z $is_head || $piece != *refs/* ]] || { name="ref: refs/${piece#*refs/}" && break; }
    done <"$repo/reftable/$table"
  done <"$repo/reftable/tables.list"
}
_myshell_settings_at_start=${_myshell_settings_at_start-}
function _myshell_await_build { _myshell_settings_at_start=$(_myshell_print_settings); }
function _myshell_catch_up {
  local _myshell_line='' _myshell_changes
  { IFS= read -r _myshell_line <"$_myshell_pending.pid"; } 2>/dev/null || :
  [[ -z $_myshell_line ]] || ! kill -0 "$_myshell_line" 2>/dev/null || return 0
  [[ ! -f $_myshell_pending.log ]] || while IFS= read -r _myshell_line; do
    printf '%s\n' "$_myshell_line" >&2
  done <"$_myshell_pending.log"
  _myshell_changes=$(_myshell_print_changes)
  _myshell_pending='' _myshell_settings_at_start=''
  _myshell_reload
  _myshell_unaliased eval "$_myshell_changes" 2>/dev/null || :
}
function _myshell_print_settings {
  local _myshell_name _myshell_text
  _myshell_list_aliases | while IFS= read -r _myshell_name; do
    _myshell_read_alias "$_myshell_name"
    printf 'alias -- %q=%q\n' "$_myshell_name" "$_myshell_text"
  done
  _myshell_list_exported | while IFS= read -r _myshell_name; do
    case $_myshell_name in PATH | PWD | OLDPWD | PS1 | PROMPT_COMMAND | _ | _myshell_*) continue ;; esac
    eval "_myshell_text=\${$_myshell_name-}"
    printf 'export %s=%q\n' "$_myshell_name" "$_myshell_text"
  done
}
function _myshell_print_changes {
  local before=$'\n'"$_myshell_settings_at_start"$'\n' now line _myshell_stubs _myshell_defined _myshell_text
  now=$'\n'$(_myshell_print_settings)$'\n'
  printf %s "$now" | while IFS= read -r line; do
    [[ $before == *$'\n'"$line"$'\n'* ]] || printf '%s\n' "$line"
  done
  printf %s "$before" | while IFS= read -r line; do
    line=${line%%=*}
    [[ -z $line || $now == *$'\n'"$line="* ]] && continue
    [[ $line == alias* ]] && printf 'un%s\n' "$line" || printf 'unset %s\n' "${line#export }"
  done
  eval "\\unset -f _myshell_none $_myshell_loaded; _myshell_sort_functions $_myshell_functions" 2>/dev/null
  eval "_myshell_definitions $_myshell_defined"
  printf '%s\n' "$_myshell_text"
}
function _myshell_arrive_rarely {
  _myshell_find_repository
  _myshell_name_env
  _myshell_guard_dir
}
function _myshell_name_branch {
  _myshell_git_state
  _myshell_known=.
}
function _myshell_classic_marks {
  _myshell_prompt_count=$((${_myshell_prompt_count-0} + 1)) _myshell_on_answer=_myshell_show_marks
  _myshell_show_marks
}
function _myshell_mark_branch {
  [[ -n $_myshell_head ]] || return 0
  _myshell_name_branch
  _myshell_add_marks
}
function _myshell_show_marks { _myshell_mark_branch; }
function _myshell_adapt_prompt {
  while [[ $PS1 == *'\['* ]]; do PS1=${PS1%%'\['*}${PS1#*'\]'}; done
}
function _myshell_guard_dir {
  local safe='${PWD//[[:cntrl:]]/?}' plain='\w'
  if [[ $PWD == *[[:cntrl:]]* ]]; then
    _myshell_odd_dir=$PWD PS1=${PS1/"$plain"/$safe}
  elif [[ -n ${_myshell_odd_dir-} ]]; then
    _myshell_odd_dir='' PS1=${PS1%%"$safe"*}$plain${PS1#*"$safe"}
  fi
}
function _myshell_print_unhooked {
  local name color text
  _myshell_prompt
  for name in "${@:2}"; do
    case $name in
      git) color=35 text=$_myshell_git ;;
      env) color=36 text=${_myshell_env:+($_myshell_env)} ;;
      duration) color=33 text=$_myshell_took ;;
    esac
    [[ -n $text ]] || continue
    if [[ $PS1 == *'\e[0m'* ]]; then printf ' \1\e[0;%sm\2%s' "$color" "$text"; else printf ' %s' "$text"; fi
  done
  return "$1"
}
function _myshell_in_color {
  if [[ -n ${NO_COLOR-} ]]; then
    command "$@"
  elif [[ $1 == man ]]; then
    _myshell_man_in_color "$@"
  elif _myshell_takes_color_flag "$1"; then
    command "$1" --color=auto "${@:2}"
  else
    CLICOLOR=1 command "$@"
  fi
}
function _myshell_takes_color_flag {
  if [[ $PATH != "${_myshell_color_path-}" ]]; then _myshell_color_path=$PATH _myshell_color_flags=''; fi
  if [[ $_myshell_color_flags != *" $1="* ]]; then
    case $1 in
      ls) command ls --color=auto -d / && _myshell_load_ls_colors ;;
      grep) command grep --color=auto x <<<x ;;
      diff) command diff --color=auto /dev/null /dev/null ;;
    esac >/dev/null 2>&1 </dev/null && _myshell_color_flags+=" $1=yes" || _myshell_color_flags+=" $1=no"
  fi
  [[ $_myshell_color_flags == *" $1=yes"* ]]
}
function _myshell_load_ls_colors {
  [[ -n ${LS_COLORS-} ]] || eval "$(\command dircolors -b ~/.dircolors || \command dircolors -b)"
  return 0
}
function _myshell_man_in_color {
  if [[ -n ${MANPAGER-}${LESS_TERMCAP_md-} ]]; then
    command "$@"
  else
    GROFF_NO_SGR=1 LESS_TERMCAP_md=$'\e[1;34m' LESS_TERMCAP_me=$'\e[0m' LESS_TERMCAP_us=$'\e[4;32m' LESS_TERMCAP_ue=$'\e[0m' command "$@"
  fi
}
function _myshell_next_words {
  local key="$1" flag='' place=0 completers=" ${_myshell_completers-}" _myshell_flags _myshell_offer _myshell_line
  local file="$_myshell_data/hosts/$_myshell_machine_id/completions.$_myshell_shell"
  _myshell_line=("$@")
  [[ ! -r $file ]] || . "$file"
  if [[ $completers == *" $1="* ]]; then
    completers=${completers##*" $1="}
    _myshell_ask_completer "${completers%% *}" '' ''
    return
  fi
  [[ -r $file ]] && _myshell_lookup "$key" || return
  shift
  while (($# > 1)); do
    if [[ $1 == = ]]; then :
    elif [[ -n $flag ]]; then flag=''
    elif [[ $1 == -* ]]; then ! _myshell_lookup "$key $1" || flag=$1
    elif ((place == 0)) && _myshell_lookup "$key $1"; then key+=" $1"
    else place=$((place + 1))
    fi
    shift
  done
  _myshell_lookup "$key${flag:+ $flag}"
  if [[ -z $flag && $1 == -* ]]; then
    _myshell_words=("${_myshell_flags[@]}")
    return
  fi
  [[ -n $flag ]] || _myshell_lookup "$key #$place" || :
  [[ -z $_myshell_offer ]] || _myshell_ask_completer "${_myshell_offer%% *}" "${_myshell_offer#* }" "${flag:-$place}"
}
function _myshell_ask_completer {
  local MYSHELL_TAB_COMMAND="$2" MYSHELL_TAB_PLACE="$3"
  _myshell_names=$(_myshell_run_completer "$1" 2>/dev/null </dev/null | LC_ALL=C \command grep -v '[[:cntrl:]]') || :
}
function _myshell_run_completer {
  function myshell_offer { "_myshell_offer_$1" "${2-}"; }
  typeset -f "$1" >/dev/null || _myshell_load "$1" >/dev/null || :
  "$1" "${_myshell_line[@]}"
}
function _myshell_load_for_tab { _myshell_load_if_stub "$1" >/dev/null 2>&1; }
function _myshell_complete {
  local _myshell_words=() _myshell_names='' _myshell_typed=()
  COMPREPLY=()
  _myshell_read_typed "$2"
  if ! _myshell_next_words "${_myshell_typed[@]}"; then
    complete -r -- "$1" 2>/dev/null
    _myshell_load_for_tab "$1"
    [[ $BASH_VERSION == 3.* ]] || return 124
    _myshell_try_again "$@"
    return
  fi
  _myshell_reply "${_myshell_typed[${#_myshell_typed[@]} - 1]}" "$2"
}
function _myshell_try_again {
  local spec line
  spec=$(\complete -p -- "$1" 2>/dev/null) || return 0
  spec=${spec#complete} spec=${spec% *}
  if [[ $spec == *' -F '* ]]; then
    spec=${spec#* -F } && "${spec%% *}" "$@"
  else
    while IFS= read -r line; do COMPREPLY+=("$line"); done < <(\eval "\\compgen $spec -- \"\$2\"")
  fi
}
function _myshell_read_typed {
  local index word last="${COMP_WORDS[0]}"
  for ((index = 1; index <= COMP_CWORD; index++)); do
    word=${COMP_WORDS[index]-}
    ((index < COMP_CWORD)) || [[ $word == *:* ]] || word=$1
    if [[ $word != : && ${COMP_WORDS[index - 1]} != : ]]; then _myshell_typed+=("$last") last=''; fi
    last+=$word
  done
  _myshell_typed+=("$last")
}
function _myshell_reply {
  local word kept=$((${#1} - ${#2}))
  for word in ${_myshell_words[@]+"${_myshell_words[@]}"}; do
    [[ $word != "$1"* ]] || COMPREPLY+=("${word:kept}")
  done
  while IFS= read -r word; do
    [[ $word != *[![:alnum:]_.:@+,/=-]* ]] || printf -v word %q "$word"
    [[ -z $word || $word != "$1"* ]] || COMPREPLY+=("${word:kept}")
  done <<<"$_myshell_names"
  [[ ${COMPREPLY[0]-} != *: ]] || compopt -o nospace 2>/dev/null || :
}
function _myshell_complete_any {
  local _myshell_text
  _myshell_load_bash_completion
  _myshell_read_alias "${COMP_WORDS[0]:-.}"
  if [[ -n $_myshell_text ]]; then
    _myshell_complete_alias "$@"
  elif complete -p -- "$1" >/dev/null 2>&1; then
    return 124
  else
    _myshell_run_completion "${_myshell_other_default-}" "$@"
  fi
}
function _myshell_load_bash_completion {
  [[ -z ${_myshell_sought_bash_completion-}${BASH_COMPLETION_VERSINFO-} ]] || return 0
  _myshell_sought_bash_completion=1
  local _myshell_file _myshell_earlier
  for _myshell_file in "${BASH%/bin/*}" "${HOMEBREW_PREFIX:-/opt/homebrew}" /usr/local /usr /run/current-system/sw; do
    _myshell_file+=/share/bash-completion/bash_completion
    [[ -r $_myshell_file ]] || continue
    _myshell_earlier=$(\complete -p | \command grep -v -e ' -D$')
    _myshell_without_nounset _myshell_unaliased _myshell_source </dev/null >/dev/null 2>&1
    _myshell_unaliased eval "$_myshell_earlier" 2>/dev/null
    _myshell_take_default_tab
    return
  done
}
function _myshell_without_nounset {
  [[ $- == *u* ]] || { "$@"; return; }
  set +u
  "$@"
  set -u
}
function _myshell_complete_alias {
  local _myshell_seen=' ' _myshell_pieces _myshell_spec _myshell_name
  local COMP_LINE="$COMP_LINE" COMP_POINT="$COMP_POINT" COMP_CWORD="$COMP_CWORD" COMP_WORDS=("${COMP_WORDS[@]}")
  while [[ -n $_myshell_text && $_myshell_seen != *" ${COMP_WORDS[0]} "* ]]; do
    _myshell_seen+="${COMP_WORDS[0]} "
    IFS=$' \t\n' read -r -a _myshell_pieces <<<"${_myshell_text##*[;&|]}"
    while [[ ${_myshell_pieces[0]-} == *=* || ${_myshell_pieces[0]-} == command ]]; do _myshell_pieces=("${_myshell_pieces[@]:1}"); done
    ((${#_myshell_pieces[@]} > 0)) || return 0
    printf -v _myshell_text '%s ' "${_myshell_pieces[@]}"
    _myshell_text=${_myshell_text% }
    COMP_LINE=${COMP_LINE/"${COMP_WORDS[0]}"/"$_myshell_text"}
    COMP_POINT=$((COMP_POINT + ${#_myshell_text} - ${#COMP_WORDS[0]})) COMP_CWORD=$((COMP_CWORD + ${#_myshell_pieces[@]} - 1))
    COMP_WORDS=("${_myshell_pieces[@]}" "${COMP_WORDS[@]:1}")
    _myshell_read_alias "${COMP_WORDS[0]}"
  done
  _myshell_name=${COMP_WORDS[0]#\\}
  set -- "${_myshell_name##*/}" "$2" "${COMP_WORDS[COMP_CWORD - 1]}"
  for _myshell_name in first second; do
    _myshell_spec=$(\complete -p -- "$1" 2>/dev/null) || _myshell_spec=${_myshell_other_default-}
    _myshell_run_completion "$_myshell_spec" "$@"
    [[ $? == 124 ]] || break
  done
  return 0
}
function _myshell_run_completion {
  [[ -n $1 ]] || return 0
  local _myshell_spec _myshell_function='' _myshell_others=() _myshell_at _myshell_line
  _myshell_unaliased eval "_myshell_spec=($1)"
  shift
  for ((_myshell_at = 1; _myshell_at < ${#_myshell_spec[@]} - 1; _myshell_at++)); do
    case ${_myshell_spec[_myshell_at]} in
      -F) _myshell_function=${_myshell_spec[++_myshell_at]} ;;
      -o) compopt -o "${_myshell_spec[++_myshell_at]}" 2>/dev/null ;;
      *) _myshell_others+=("${_myshell_spec[_myshell_at]}") ;;
    esac
  done
  if [[ -n $_myshell_function ]]; then
    "$_myshell_function" "$@"
  elif [[ ${_myshell_others[0]-} == -C ]]; then
    while IFS= read -r _myshell_line; do COMPREPLY+=("$_myshell_line"); done < <(\export COMP_LINE COMP_POINT; \eval "${_myshell_others[1]} \"\$@\"")
  elif ((${#_myshell_others[@]} > 0)); then
    while IFS= read -r _myshell_line; do COMPREPLY+=("$_myshell_line"); done < <(\compgen "${_myshell_others[@]}" -- "$2")
  fi
}
function _myshell_git_marks {
  local line changed='' staged='' new='' counts='' settings=(-c core.fsmonitor=false -c core.hooksPath=/dev/null)
  export GIT_OPTIONAL_LOCKS=0 GIT_NO_LAZY_FETCH=1 GIT_ALLOW_PROTOCOL=none
  \command git config --name-only --get-regexp '^filter\.' | {
    while IFS= read -r line; do
      [[ $line != *=* ]] || exit
      settings+=(-c "$line=")
    done
    \command git "${settings[@]}" status --porcelain=v2 --branch --no-renames --ignore-submodules=dirty
  } | {
    while IFS= read -r line; do
      case $line in
        '# branch.ab '*) counts=${line#* +} ;;
        '? '*) new='?' ;;
        'u '*) changed='*' ;;
        '1 '*)
          [[ $line == '1 .'* ]] || staged=+
          [[ $line == '1 '?.* ]] || changed='*'
          ;;
      esac
    done
    line=$changed$staged$new
    [[ ${counts:-0} == 0* ]] || line+=" ahead:${counts% *}"
    [[ ${counts:--0} == *-0 ]] || line+=" behind:${counts#*-}"
    [[ $_myshell_repo == /* ]] && line+=$'\n' || line+=$'\n'$PWD/
    printf %s "$line$_myshell_repo"
  }
}
function _myshell_add_marks {
  local answer
  _myshell_in_background git "$_myshell_prompt_count" _myshell_git_marks
  [[ ! ${answer#*$'\n'} -ef $_myshell_repo ]] || _myshell_git+=${answer%%$'\n'*}
}
function _myshell_print_export {
  if [[ $_myshell_runtime != exported ]]; then
    local kept="$_myshell_data/hosts/$_myshell_machine_id/export/parts.sh" made
    _myshell_parts=()
    if ! { [[ -r $kept ]] && _myshell_unaliased . "$kept" && _myshell_fresh; }; then
      if made=$(_myshell_run export --cache </dev/null); then eval "$made"; fi
    fi
    ((${#_myshell_parts[@]} > 0)) || return
  fi
  printf 'function %s {\n\\local LC_ALL=C\n\\unset -f %s\n_myshell_parts=(\n' "$1" "$1"
  _myshell_print_parts
  printf ')\n}\n'
}
function _myshell_print_parts {
  local LC_ALL=C
  printf '%q\n' "${_myshell_parts[@]}"
}
function _myshell_first_line {
  line=''
  [[ ! -f $1 || ! -r $1 ]] || IFS= read -r line <"$1" || :
  line=${line%$'\r'}
  [[ -n $line ]]
}
function _myshell_update_archive {
  local folder="${XDG_STATE_HOME:-$HOME/.local/state}/myshell/history" must_read="$_myshell_must_read_archive"
  _myshell_prompts_to_archive=100 _myshell_must_read_archive=''
  [[ $_myshell_runtime != exported && ${HISTFILE-} == ~/.bash_history && -O $HISTFILE && -z ${HISTFILESIZE-} ]] || return 0
  _myshell_add_to_archive "$folder" 2>/dev/null || return 0
  [[ -n $must_read && -s $folder/bash ]] || return 0
  builtin history -c
  builtin history -r "$folder/bash"
}
function _myshell_add_to_archive {
  local LC_ALL=C text='' end='' older
  if [[ ! -s $HISTFILE ]]; then
    [[ ! -s $1/bash ]] || { : >|"$1/bash" && : >|"$1/end"; }
    return
  fi
  IFS= read -r -d '' text <"$HISTFILE" && return 1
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
function _myshell_join_preexec {
  _myshell_leave_prompt_command
  [[ " ${precmd_functions[*]-} " == *' _myshell_before_prompt '* ]] || precmd_functions+=(_myshell_before_prompt)
  [[ -z ${_myshell_command_hooks[*]-} || " ${preexec_functions[*]-} " == *' _myshell_before_command '* ]] ||
    preexec_functions+=(_myshell_before_command)
}
function _myshell_make_way_for_trap {
  if [[ -n ${bash_preexec_imported-}${__bp_imported-} ]]; then
    _myshell_join_preexec
  elif [[ ${PROMPT_COMMAND-} != *_myshell_hook* ]] && _myshell_leave_prompt_command; then
    PROMPT_COMMAND=("$_myshell_hook_text" ${PROMPT_COMMAND[@]+"${PROMPT_COMMAND[@]}"})
  fi
}
function _myshell_drop_filler {
  local rest="${PROMPT_COMMAND#: myshell}"
  printf -v PROMPT_COMMAND %s "${rest#"${rest%%[!\;[:space:]]*}"}" 2>/dev/null || :
}
function _myshell_leave_prompt_command {
  local entry kept=()
  [[ ${PROMPT_COMMAND[*]-} == *_myshell_hook* ]] && _myshell_can_set_hooks || return
  for entry in "${PROMPT_COMMAND[@]}"; do
    [[ $entry == "$_myshell_hook_text" || $entry == ': myshell' ]] || kept+=("${entry#"$_myshell_hook_text"$'\n'}")
  done
  if ((${#PROMPT_COMMAND[@]} > 1)); then PROMPT_COMMAND=(${kept[@]+"${kept[@]}"}); else PROMPT_COMMAND=${kept[0]-}; fi
}
function _myshell_remove_hooks {
  _myshell_leave_prompt_command || :
  [[ -z ${PS0-} ]] || PS0=${PS0/"${_myshell_line_mark-}"/}
  unset _myshell_hook
}
function _myshell_do { _myshell_run_job "$@"; }
function _myshell_run_job {
  local _myshell_job="_myshell_$1"
  shift
  "$_myshell_job" "$@"
}
_myshell_entry_status=${_myshell_entry_status-0} _myshell_pending=${_myshell_pending-} _myshell_tried=${_myshell_tried-}
function _myshell_fill_keys {
  local _myshell_text map maps=(emacs)
  [[ -o emacs ]] || maps=(vi-insert vi-command)
  for map in "${maps[@]}"; do
    _myshell_capture _myshell_print_keys "$map"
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
function _myshell_fill_key {
  local new="$1" stock="$2" key
  shift 2
  for key in "$@"; do
    [[ $_myshell_text == *"\"$key\":"* && $_myshell_text != *"\"$key\": $stock"$'\n'* ]] || bind -m "$map" "\"$key\": $new"
  done
}
function _myshell_load {
  local _myshell_name="$1" _myshell_kind=lazy
  eval "\\set -- $_myshell_units"
  while (($# >= 3)); do
    if [[ " $1 " == *" $_myshell_name "* ]]; then
      eval "_myshell_load_unit \"\$1\" \"\$2\" $3"
      return
    fi
    shift 3
  done
  printf 'myshell: %s is no longer defined. Run "myshell reload".\n' "$_myshell_name" >&2
  return 127
}
function _myshell_load_script {
  local _myshell_name="$1" _myshell_kind=import _myshell_found _myshell_import_words
  printf -v _myshell_import_words '%q ' "$@"
  case $2 in
    /*) set -- "$2" ;;
    '~/'*) set -- "$HOME${2:1}" ;;
    *) set -- "$_myshell_config/$2" "$_myshell_config/functions/$2" "$3/$2" ;;
  esac
  for _myshell_found in "$@" "$1"; do
    [[ -f $_myshell_found || ! -f $_myshell_found.sh ]] || _myshell_found+=.sh
    [[ ! -f $_myshell_found ]] || break
  done
  _myshell_load_unit "$_myshell_name" '' "$_myshell_found"
}
function _myshell_load_unit {
  local _myshell_unit_stubs="$_myshell_name" _myshell_restore='' _myshell_file _myshell_failed=0 _myshell_load_only=''
  _myshell_set_aside "$1" "$2"
  _myshell_note_exports
  shift 2
  eval "\\unset -f $_myshell_unit_stubs"
  for _myshell_file in "$@"; do
    shift
    (($# == 0)) || [[ $_myshell_libraries != *":$_myshell_file:"* ]] || continue
    _myshell_load_file || { _myshell_failed=$? && break; }
    (($# == 0)) || _myshell_libraries+=":$_myshell_file:"
  done
  if ((_myshell_failed == 0)) && ! typeset -f "$_myshell_name" >/dev/null; then
    printf 'myshell: %s does not define %s.\n' "$_myshell_file" "$_myshell_name" >&2
    _myshell_failed=127
  fi
  eval "_myshell_keep_stubs $_myshell_unit_stubs"
  _myshell_unaliased eval "$_myshell_restore"
  return "$_myshell_failed"
}
function _myshell_load_file {
  if [[ $_myshell_runtime == exported ]] && _myshell_is_carried; then _myshell_load_carried; return; fi
  if [[ ! -f $_myshell_file || ! -r $_myshell_file ]]; then
    printf 'myshell: %s should define %s, but cannot be read.\n' "$_myshell_file" "$_myshell_name" >&2
    return 127
  fi
  _myshell_unaliased _myshell_source </dev/null || _myshell_parses "$?" "$_myshell_file"
}
function _myshell_set_aside {
  [[ $1$2 != "$_myshell_name" ]] || return 0
  local own="$1" others="$2" name kept='' _myshell_stubs _myshell_defined _myshell_text
  eval "_myshell_sort_functions $own"
  [[ "$_myshell_stubs " != *" $_myshell_name "* ]] || _myshell_unit_stubs=''
  _myshell_unit_stubs+=$_myshell_stubs
  eval "\\set -- $_myshell_defined"
  for name in "$@"; do
    [[ $name == "$_myshell_name" || "$_myshell_loaded " == *" $name "* ]] || kept+=" $name"
  done
  [[ -z $others ]] || _myshell_restore="unset -f $others 2>/dev/null || :"$'\n'
  eval "_myshell_definitions $kept $others"
  _myshell_restore+=$_myshell_text$'\n'
}
function _myshell_keep_stubs {
  local name
  for name in "$@"; do
    if ((_myshell_failed == 0)) && declare -F "$name"; then
      [[ $_myshell_kind != lazy ]] || _myshell_loaded+=" $name"
    elif [[ $_myshell_kind == lazy ]]; then
      eval "function $name { $_myshell_via use $name \"\$@\";}"
    else
      eval "function $name { $_myshell_via use_script $_myshell_import_words\"\$@\";}"
    fi
  done >/dev/null
}
_myshell_loaded=${_myshell_loaded-} _myshell_libraries=${_myshell_libraries-}
function _myshell_unaliased {
  local _myshell_was=-u _myshell_result=0
  ! shopt -q expand_aliases || _myshell_was=-s
  shopt -u expand_aliases
  "$@" || _myshell_result=$?
  shopt "$_myshell_was" expand_aliases
  return "$_myshell_result"
}
function _myshell_source {
  local _myshell_sourced=0 _myshell_globals=''
  _myshell_source_here
  _myshell_unaliased eval "$_myshell_globals"
  return "$_myshell_sourced"
}
function _myshell_source_here {
  . "$_myshell_file" || _myshell_sourced=$?
  ! _myshell_may_declare || _myshell_globals=$(_myshell_as_globals "$(\local)")
}
function _myshell_may_declare {
  local text='' sign='(^|[^[:alnum:]_.])(declare|typeset|source|eval|\.)[[:blank:]]'
  IFS= read -r -d '' text <"$_myshell_file" || :
  [[ $text =~ $sign ]]
}
function _myshell_as_globals {
  local _myshell_line _myshell_pattern='^(declare -[^ ]+ )?([A-Za-z_][A-Za-z0-9_]*)(=|$)'
  printf '%s\n' "$1" | while IFS= read -r _myshell_line; do
    [[ $_myshell_line =~ $_myshell_pattern ]] || continue
    _myshell_line=$(\declare -p "${BASH_REMATCH[2]}" 2>/dev/null) || continue
    if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then
      printf 'declare -g %s\n' "${_myshell_line#declare }"
    elif [[ $_myshell_line == 'declare -a'* ]]; then
      printf 'eval %s\n' "${_myshell_line#declare -* }"
    else
      printf '%s\n' "${_myshell_line#declare -* }"
      [[ ${_myshell_line%% "${BASH_REMATCH[2]}"*} != *x* ]] || printf 'export %s\n' "${BASH_REMATCH[2]}"
    fi
  done
}
function _myshell_parses { [[ $1 != 2 && $BASH_VERSION != [34].* && $BASH_VERSION != 5.0.* ]] || BASH_ENV='' "$BASH" -O extglob -n "$2" 2>/dev/null; }
function _myshell_definitions { _myshell_text=$([[ $# == 0 ]] || \declare -f -- "$@" || \:); }
function _myshell_sort_functions {
  local sorted
  sorted=$([[ $# == 0 ]] || { \declare -f -- "$@" || \:; } | _myshell_print_sorted)
  _myshell_stubs=${sorted%|*} _myshell_defined=${sorted#*|}
}
function _myshell_print_sorted {
  local LC_ALL=C line name='' stubs='' defined=''
  while IFS= read -r line; do
    if [[ $line == [!' ']*' () ' ]]; then
      name=${line%' () '}
    elif [[ -n $name && $line != '{ ' ]]; then
      [[ $line == *" use $name \"\$@\"" || $line == *" use_script $name "*' "$@"' ]] && stubs+=" $name" || defined+=" $name"
      name=''
    fi
  done
  printf '%s|%s' "$stubs" "$defined"
}
function _myshell_note_exports {
  ! export -pf 2>/dev/null >&- || return 0
  local line
  while IFS= read -r line; do
    [[ " $_myshell_unit_stubs " != *" ${line##* } "* ]] || _myshell_restore+="export -f ${line##* }"$'\n'
  done <<<"$(\declare -Fx)"
}
function _myshell_list_aliases { compgen -a || :; }
function _myshell_list_exported { compgen -e || :; }
function _myshell_find_program {
  local rest="${PATH-}:"
  _myshell_found=$1
  while [[ $1 != */* && -n $rest ]]; do
    _myshell_found=${rest%%:*}/$1 rest=${rest#*:}
    [[ ! -f $_myshell_found || ! -x $_myshell_found ]] || break
  done
  [[ -f $_myshell_found && -x $_myshell_found ]]
}
function _myshell_keep_ahead {
  local pattern dir rest
  for pattern in "$@"; do
    rest=$PATH:
    while [[ -n $rest ]]; do
      dir=${rest%%:*} rest=${rest#*:}
      [[ $dir != $pattern ]] || _myshell_restore_path_order "$dir"
    done
  done
}
function _myshell_offer_entries {
  local rest="$1:"
  while [[ -n $rest ]]; do
    [[ $rest != /* ]] || command ls -- "${rest%%:*}" || :
    rest=${rest#*:}
  done
}
function _myshell_offer_config { command ls -- "$_myshell_config/$1"; }
function _myshell_offer_hosts {
  { command cat ~/.ssh/config ~/.ssh/known_hosts || :; } | command awk '
    { sub(/\r$/, "") }
    tolower($1) == "host" { for (i = 2; i <= NF && $i !~ /^#/; i++) if ($i !~ /[*?!]/) print $i }
    $1 !~ /^[|@#]/ && $2 ~ /^(ssh|ecdsa|sk)-/ && $3 ~ /^AAAA/ { gsub(/\[|\]:[0-9]+/, "", $1); gsub(/,/, "\n", $1); print $1 }'
}
function _myshell_duration {
  local now="${1/[.,]/}" began="${_myshell_began/[.,]/}"
  local tenths=$((began ? (now - began) / 100000 : 0))
  local seconds=$((tenths / 10))
  if ((seconds < 2)); then
    return 0
  elif ((seconds < 60)); then
    _myshell_took=$seconds.$((tenths % 10))s
  elif ((seconds < 3600)); then
    _myshell_took=$((seconds / 60))m$((seconds % 60))s
  else
    _myshell_took=$((seconds / 3600))h$((seconds / 60 % 60))m
  fi
}
function _myshell_auto_color {
  local LC_ALL=C index code hash=0 name="$_myshell_short_host"
  for ((index = 0; index < ${#name}; index++)); do
    printf -v code %d "'${name:$index:1}"
    hash=$(((hash * 31 + (code & 255)) % 65521))
  done
  set -- 28 29 30 31 32 33 35 36 37 62 63 64 69 70 98 99 100 127 128 130 133 134 136
  shift $((hash % $#))
  _myshell_color="1;38;5;$1"
}
function _myshell_reconcile_prompt {
  local old="$1" shown="$2" before after
  _myshell_blank_prompts
  before=${shown%%"$old"*} after=${shown#*"$old"}
  if [[ -n $old && $shown == *"$old"* ]] && { _myshell_is_our_prompt "$old" || [[ $before$after == *\][16]33\;* ]]; }; then
    PS1=$before${PS1-}$after
  elif [[ $shown != "$old" ]] && ! _myshell_is_our_prompt "$shown"; then
    PS1=$shown
  fi
}
function _myshell_remove_prompt {
  local timer='${PWD:0:!(_myshell_began||(_myshell_began=${EPOCHREALTIME/[.,]}))}' trim='${_myshell_trim-}'
  [[ -z ${PS0-} ]] || PS0=${PS0/"$timer"/} PS0=${PS0/"$trim"/}
  PS1=$_myshell_ps1_before
  unset VIRTUAL_ENV_DISABLE_PROMPT CONDA_CHANGEPS1 _myshell_place _myshell_hooked _myshell_shown
}
function _myshell_is_our_prompt { [[ $1 == *_myshell_color* || $1 == *_myshell_shown* || $1 == *_myshell_hooked* ]]; }
function _myshell_blank_prompts { :; }
function _myshell_can_rebuild { [[ -O $_myshell_data && -w $_myshell_data ]] && _myshell_find_cli 2>/dev/null; }
function _myshell_find_init {
  _myshell_newer_init=$_myshell_data/hosts/$_myshell_machine_id/init.$_myshell_shell
  [[ -s $_myshell_newer_init ]] || _myshell_newer_init=$_myshell_data/init.$_myshell_shell
  [[ -s $_myshell_newer_init ]]
}
function _myshell_renew {
  if [[ -z $_myshell_tried ]]; then
    _myshell_tried=own
    _myshell_find_init && return
  fi
  [[ $_myshell_tried == own && $- == *i* ]] && _myshell_can_rebuild || return 1
  _myshell_tried=new
  _myshell_run --start-build "$$" </dev/null >/dev/null && _myshell_find_init && return
  [[ $? != 75 ]] || _myshell_pending=$_myshell_data/hosts/$_myshell_machine_id/builds/$$
  return 1
}
function _myshell_reload {
  local _myshell_file _myshell_newer_init _myshell_shown_ps1="${PS1-}" _myshell_old_ps1="${_myshell_ps1-}"
  [[ -z ${_myshell_reloading-} ]] && _myshell_find_init || return 0
  local _myshell_reloading=1
  eval "_myshell_forget $_myshell_functions"
  _myshell_file=$_myshell_newer_init _myshell_tried=new _myshell_pending=''
  _myshell_source </dev/null || :
  _myshell_drop_path
  [[ -z ${_myshell_hook-} || -n ${_myshell_prompt_hooks[*]-}${_myshell_command_hooks[*]-} ]] || _myshell_remove_hooks
  _myshell_reconcile_prompt "$_myshell_old_ps1" "$_myshell_shown_ps1"
}
function _myshell_forget {
  local _myshell_stubs _myshell_defined
  _myshell_sort_functions "$@"
  _myshell_unaliased eval "unset -f $_myshell_stubs $_myshell_loaded"$'\n'"${_myshell_undo-}" 2>/dev/null || :
  _myshell_loaded='' _myshell_libraries='' _myshell_path_wanted=''
}
function _myshell_unset {
  local name
  for name in "$@"; do eval "unset $name" || :; done
}
function _myshell_drop_path {
  local dir added="${_myshell_path_added-}" rest=":$PATH:"
  _myshell_path_added=''
  while [[ -n $added ]]; do
    dir=${added%%:*} added=${added#*:}
    if [[ $_myshell_path_wanted == *":$dir:"* ]]; then
      _myshell_path_added+=$dir:
    elif [[ $rest == *":$dir:"* ]]; then
      rest=${rest%%":$dir:"*}:${rest#*":$dir:"}
      PATH=${rest:1:${#rest}-2}
    fi
  done
}
function _myshell_find_repository {
  local dir=.
  _myshell_repo=${GIT_DIR-} _myshell_work_tree=${GIT_WORK_TREE-}
  while [[ -z $_myshell_repo ]]; do
    if [[ -f $dir/.git || -e $dir/.git/HEAD ]]; then
      _myshell_repo=$dir/.git _myshell_work_tree=${GIT_WORK_TREE:-$dir}
    elif [[ -f $dir/HEAD && (-d $dir/objects && -d $dir/refs || -f $dir/commondir) ]]; then
      _myshell_repo=$dir
    elif [[ ! -e $dir/.. || $dir -ef $dir/.. ]] || _myshell_is_ceiling "$dir/.."; then
      _myshell_repo=/dev/null
    fi
    dir+=/..
  done
  local line
  if _myshell_first_line "$_myshell_repo"; then
    line=${line#gitdir: }
    [[ $line == /* || $_myshell_repo != */* ]] && _myshell_repo=$line || _myshell_repo=${_myshell_repo%/*}/$line
  fi
  [[ -r $_myshell_repo/HEAD ]] || _myshell_repo=/dev/null _myshell_work_tree=''
}
function _myshell_is_ceiling {
  local rest="${GIT_CEILING_DIRECTORIES-}:"
  while [[ $rest == *?:* ]]; do
    [[ $rest != /* || ! $1 -ef ${rest%%:*} ]] || return 0
    rest=${rest#*:}
  done
  return 1
}
function _myshell_use {
  if [[ " $_myshell_lazies " == *" $1 "* ]]; then
    _myshell_lazy "$@"
  elif [[ -n ${_myshell_load_only-} ]]; then
    return 0
  elif [[ " ${_myshell_absent-}" == *" $1="* ]]; then
    _myshell_fetch_plugin "$@"
  else
    _myshell_tool "$@"
  fi
}
function _myshell_lazy {
  local _myshell_earlier="$_myshell_entry_status"
  _myshell_load "$1" && _myshell_call_loaded "$@"
}
function _myshell_use_script {
  local _myshell_earlier="$_myshell_entry_status" _myshell_function="$1"
  _myshell_load_script "$1" "$2" "$3" || return
  shift 3
  _myshell_call_loaded "$_myshell_function" "$@"
}
function _myshell_explain_lazyimport {
  if [[ $# == 1 && ($1 == --help || $1 == -h) ]]; then
    printf '%s\n' 'Load a function from a script at its first call' '' USAGE '  $ lazyimport FUNCTION SCRIPT' '' \
      EXAMPLES '  lazyimport deploy ~/lib/deploy.sh'
  else
    echo 'lazyimport: Expected the name of a function and a script: lazyimport FUNCTION SCRIPT' >&2
    return 2
  fi
}
function _myshell_call_loaded {
  [[ -z ${_myshell_load_only-} ]] || return 0
  _myshell_return "$_myshell_earlier" && :
  "$@"
}
function _myshell_return { return "$1"; }
function _myshell_load_if_stub {
  local _myshell_stubs _myshell_defined _myshell_load_only=1
  _myshell_sort_functions "$1"
  [[ -z $_myshell_stubs ]] || "$1"
}
function _myshell_use_alias {
  local _myshell_name="$1" _myshell_text='' _myshell_sought=''
  _myshell_choose_alias "$@" || :
  shift
  while [[ $1 != -- ]]; do
    _myshell_sought+="${_myshell_sought:+, }$1"
    shift 2
  done
  shift
  if [[ -z $_myshell_text ]]; then
    printf '%s: None of these is installed: %s.\n' "$_myshell_name" "$_myshell_sought" >&2
    return 127
  fi
  _myshell_unaliased eval "function _myshell_chosen { $_myshell_text \"\$@\"; }"
  _myshell_chosen "$@"
}
function _myshell_encode_dir {
  _myshell_title=${_myshell_title//[[:cntrl:]]/?} _myshell_url=''
  local LC_ALL=C rest="$PWD" byte
  while [[ -n $rest ]]; do
    byte=${rest:0:1} rest=${rest:1}
    if [[ $byte != [A-Za-z0-9/_.~-] ]]; then
      printf -v byte %d "'$byte"
      printf -v byte %%%02X $((byte & 255))
    fi
    _myshell_url+=$byte
  done
}
function _myshell_keep_title {
  local before="${_myshell_ps1_before-}" title end
  _myshell_with_title=''
  [[ $before == *\][02]\;* ]] || return 0
  title=${before#*\][02]\;}
  for end in '\a' '\007' $'\a' '\e\\' '\033\\' $'\e\\'; do title=${title%%"$end"*}; done
  if [[ $_myshell_shell == bash ]]; then PS1='\[\e]0;'$title'\a\]'$PS1; else PS1=$'%{\e]0;'$title$'\a%}'$PS1; fi
}
function _myshell_main {
  if [[ $# == 1 && $1 == reload ]]; then
    _myshell_run build --auto </dev/null && _myshell_reload
  else
    _myshell_run_and_reload "$@"
  fi
}
function _myshell_tool {
  local _myshell_found
  if _myshell_find_program "$1" && ! _myshell_is_launcher "$_myshell_found"; then
    command "$@"
  else
    _myshell_run_and_reload --function "$@"
  fi
}
function _myshell_fetch_plugin {
  [[ ${_myshell_fetching-} != "$1" ]] || { _myshell_load "$1"; return; }
  local _myshell_fetching="$1" _myshell_plugin=" $_myshell_absent"
  _myshell_plugin=${_myshell_plugin#*" $1="}
  { _myshell_run plugins sync "${_myshell_plugin%% *}" && _myshell_run build --auto && _myshell_reload; } </dev/null >&2 &&
    "$@"
}
function _myshell_is_launcher {
  local line
  { IFS= read -r line && IFS= read -r line; } 2>/dev/null <"$1" && [[ $line == '# A myshell launcher'* ]]
}
function _myshell_run_and_reload {
  local _myshell_ended=0
  if _myshell_run "$@"; then :; else _myshell_ended=$?; fi
  if [[ $_myshell_ended != 2 && ${BASH_SUBSHELL:-${ZSH_SUBSHELL:-0}} == 0 && -z ${_myshell_starting-none} ]]; then
    _myshell_fresh || ! _myshell_can_rebuild || ! _myshell_run build --auto </dev/null >/dev/null || _myshell_reload
  fi
  return "$_myshell_ended"
}
function _myshell_run {
  _myshell_find_cli || return
  [[ -z ${MYSHELL_CONFIG_DIR-} ]] || local -x MYSHELL_CONFIG_DIR="$MYSHELL_CONFIG_DIR"
  [[ -z ${MYSHELL_HOST-} ]] || local -x MYSHELL_HOST="$MYSHELL_HOST"
  [[ -z ${XDG_CONFIG_HOME-} ]] || local -x XDG_CONFIG_HOME="$XDG_CONFIG_HOME"
  [[ $_myshell_data == "$HOME/.local/share/myshell" && -z ${XDG_DATA_HOME-} ]] || local -x XDG_DATA_HOME="${_myshell_data%/*}"
  _myshell_waits=1 "$_myshell_node" "$_myshell_cli" "$@"
}
function _myshell_find_cli {
  local _myshell_found dir rest="${PATH-}:"
  if [[ ! -r $_myshell_cli ]]; then
    if ! _myshell_find_program myshell; then
      echo 'myshell: The package is gone. To reinstall it, run "npm run setup" in a checkout of myshell.' >&2
      return 127
    fi
    _myshell_cli=$_myshell_found
  fi
  while [[ ! -x $_myshell_node && -n $rest ]]; do
    dir=${rest%%:*} rest=${rest#*:}
    [[ $dir == /* && -x $dir/node ]] || continue
    case $("$dir/node" --version 2>/dev/null </dev/null) in
      v20.19.* | v20.[2-9][0-9].* | v22.[3-9].* | v22.[1-9][0-9].* | v2[3-9].* | v[3-9][0-9].*) _myshell_node=$dir/node ;;
    esac
  done
  [[ ! -x $_myshell_node ]] || return 0
  echo 'myshell: Tools need Node 20.19 or later. Install it, or reinstall myshell with "npm run setup" in its checkout.' >&2
  return 127
}
function _myshell_name_env {
  local line name="${CONDA_DEFAULT_ENV-}"
  name=${name##*/}
  if [[ -n ${VIRTUAL_ENV-} ]]; then
    name=${VIRTUAL_ENV_PROMPT:-${VIRTUAL_ENV##*/}}
    [[ $name != '('*') ' ]] || name=${name:1:${#name}-3}
    [[ ! -f $VIRTUAL_ENV/pyvenv.cfg ]] || while IFS= read -r line; do
      [[ $line != 'prompt = '* ]] || name=${line#prompt = }
    done <"$VIRTUAL_ENV/pyvenv.cfg"
    [[ $name != [\'\"]*[\'\"] ]] || name=${name:1:${#name}-2}
  fi
  _myshell_env=${name//[[:cntrl:]]/?}
}
_myshell_loaded_runtime=$_myshell_runtime
}
