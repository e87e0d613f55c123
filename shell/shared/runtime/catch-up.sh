# shellcheck shell=bash
# A shell that started before its build had ended takes the result in at a later prompt. The build is
# $_myshell_pending.pid while it runs, and says its messages into $_myshell_pending.log.

_myshell_settings_at_start=${_myshell_settings_at_start-}

# Called at the end of the old init, so that what the user changes from now on can be told.
function _myshell_await_build { _myshell_settings_at_start=$(_myshell_print_settings); }

# Called before each prompt.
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

# Prints a line for each alias and exported variable: the code that sets it. Call this in a subshell.
function _myshell_print_settings {
  @STANDARD_OPTIONS@
  local _myshell_name _myshell_text
  _myshell_list_aliases | while IFS= read -r _myshell_name; do
    _myshell_read_alias "$_myshell_name"
    printf 'alias -- %q=%q\n' "$_myshell_name" "$_myshell_text"
  done
  _myshell_list_exported | while IFS= read -r _myshell_name; do
    # An init only edits PATH, so the user's changes to that stay anyway.
    case $_myshell_name in PATH | PWD | OLDPWD | PS1 | PROMPT_COMMAND | _ | _myshell_*) continue ;; esac
    eval "_myshell_text=\${$_myshell_name-}"
    printf 'export %s=%q\n' "$_myshell_name" "$_myshell_text"
  done
}

# Prints the code that makes again what the user has changed since the start. Call this in a subshell.
function _myshell_print_changes {
  @STANDARD_OPTIONS@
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
