# shellcheck shell=bash
# Tells the terminal the title, the folder (OSC 7), and where prompts and output begin (OSC 133).

# Runs at the first prompt, when the rc file and the terminal have loaded what they bring.
function _myshell_meet_terminal {
  @STANDARD_OPTIONS@
  local _myshell_text
  _myshell_list_other_hooks
  _myshell_text+=" ${PS0-} ${PS1-}"
  # The integrations of kitty, Ghostty, WezTerm, VS Code, iTerm2 and Warp; of VTE; and of Apple's Terminal.
  case $_myshell_text in *_ksi_* | *ghostty* | *__wezterm* | *__vsc_* | *iterm2_* | *warp_precmd*) _myshell_with_marks='' _myshell_with_folder='' ;; esac
  case $_myshell_text in *__vte_* | *update_terminal_cwd* | *termsupport_cwd* | *']7;'*) _myshell_with_folder='' ;; esac
  case $_myshell_text in *_ksi_* | *ghostty* | *termsupport_precmd* | *\][02]\;*) _myshell_with_title='' ;; esac
  [[ $_myshell_text != *'133;'* || -n ${_myshell_has_marks-} ]] || _myshell_with_marks=''
  [[ ${DISABLE_AUTO_TITLE-} != true ]] || _myshell_with_title=''
  _myshell_told_dir=''
  [[ -z $_myshell_with_title ]] || _myshell_meet_title
  [[ -z $_myshell_with_marks ]] || _myshell_has_marks=1
  _myshell_mark_commands
  # Only our own prompt is changed. A mark in it outlasts the redrawing of its line.
  [[ -z $_myshell_with_marks || $PS1 == *'133;A'* || " ${_myshell_prompt_hooks[*]} " != *' _myshell_prompt '* ]] ||
    _myshell_mark_prompt
}

# The title of a prompt that ours has replaced is kept. One that the rc file prints is left alone.
function _myshell_meet_title {
  local text=''
  _myshell_read_rc
  # Debian's stock title is the same as ours.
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

# These would show the sequences as text.
case ${TERM:-dumb}${INSIDE_EMACS:+emacs} in
  dumb* | linux* | vt[0-9]* | cons* | *emacs) ;;
  *) [[ ! -t 1 ]] || _myshell_after_rc+='_myshell_meet_terminal;' _myshell_prompt_hooks+=(_myshell_tell_terminal) ;;
esac
