# shellcheck shell=bash
# The functions of the well-known bash INI parser. The file is read by src/cfg.ts, and its values only ever pass
# through variables. Each section is kept in an array _myshell_ini_ID: its NAME, its text, then KEY=VALUE words.
# The eval strings hold nothing but such an ID, which is hexadecimal, and a NAME of letters, digits and _.:@+-

# Define cfg.section.NAME, which sets a section's keys as variables
function cfg_parser {
  case $#:${1-} in
    1:--help | 1:-h)
      _myshell_ini_help "Define cfg.section.NAME, which sets a section's keys as variables" \
        'cfg_parser FILE' 'cfg_parser app.ini && cfg.section.database'
      ;;
    1:*) _myshell_ini_define < <(myshell ini _cfg -- "$1") ;;
    *) _myshell_ini_misused cfg_parser 'one file' ;;
  esac
}

# Another name for cfg_parser
function cfg.parser {
  cfg_parser "$@"
}

# Print the sections that cfg_parser has read
function cfg_writer {
  case $#:${1-} in
    1:--help | 1:-h)
      _myshell_ini_help 'Print the sections that cfg_parser has read' cfg_writer \
        'cfg_parser app.ini && cfg_writer > copy.ini'
      ;;
    0:) _myshell_ini_write_all ;;
    *) _myshell_ini_misused cfg_writer 'no argument' ;;
  esac
}

# SUMMARY USAGE EXAMPLE
function _myshell_ini_help {
  builtin printf '%s\n\nUSAGE\n  $ %s\n\nEXAMPLES\n  %s\n' "$@"
}

# FUNCTION EXPECTED
function _myshell_ini_misused {
  builtin printf '%s: Expected %s.\nSee "%s --help".\n' "$1" "$2" "$1" >&2
  return 2
}

function _myshell_ini_write_all {
  local _myshell_id
  # Keys that are in no section must come first.
  if [[ -n ${_myshell_ini_x+set} ]]; then _myshell_ini_write "${_myshell_ini_x[@]}"; fi
  if [[ -z ${_myshell_ini_ids+set} ]]; then return 0; fi
  for _myshell_id in "${_myshell_ini_ids[@]}"; do
    if [[ $_myshell_id != x ]]; then builtin eval "_myshell_ini_write \"\${_myshell_ini_${_myshell_id}[@]}\""; fi
  done
}

# Fails unless the data runs to its end mark.
function _myshell_ini_define {
  local _myshell_id _myshell_name _myshell_field
  local -a _myshell_fields
  if [[ -n ${ZSH_VERSION-} ]]; then builtin setopt local_options no_aliases no_warn_create_global; fi
  while _myshell_ini_read _myshell_id; do
    if [[ $_myshell_id == end ]]; then return 0; fi
    _myshell_ini_read _myshell_name && _myshell_ini_read _myshell_field || return 1
    _myshell_fields=("$_myshell_name" "$_myshell_field")
    while _myshell_ini_read _myshell_field && [[ -n $_myshell_field ]]; do
      _myshell_fields+=("$_myshell_field")
    done
    builtin eval "
      if [[ -z \${_myshell_ini_$_myshell_id+set} ]]; then _myshell_ini_ids+=($_myshell_id); fi
      _myshell_ini_$_myshell_id=(\"\${_myshell_fields[@]}\")
      function cfg.section.$_myshell_name { _myshell_ini_set \"\${_myshell_ini_${_myshell_id}[@]}\"; }"
  done
  return 1
}

# In a UTF-8 locale, a stray byte would swallow the NUL after it.
function _myshell_ini_read {
  LC_ALL=C IFS='' builtin read -r -d '' "$1"
}

# A script forgets a section by removing its function.
function _myshell_ini_write {
  if builtin typeset -f "cfg.section.$1" >/dev/null; then builtin printf %s "$2"; fi
}

function _myshell_ini_set {
  local _myshell_section="$1" _myshell_pair
  if [[ -n ${ZSH_VERSION-} ]]; then builtin setopt local_options no_warn_create_global; fi
  shift 2
  for _myshell_pair; do
    if _myshell_ini_takes "${_myshell_pair%%=*}" "${_myshell_pair#*=}"; then
      builtin printf -v "${_myshell_pair%%=*}" %s "${_myshell_pair#*=}"
    else
      builtin printf 'cfg.section.%s: Skipped "%s": in this shell it is no plain variable.\n' \
        "$_myshell_section" "${_myshell_pair%%=*}" >&2
    fi
  done
}

# Whether a variable would just hold the value. An integer would evaluate it, and zsh's `path` would change PATH.
function _myshell_ini_takes {
  local _myshell_kind
  if [[ -n ${ZSH_VERSION-} ]]; then
    # shellcheck disable=SC2154 # zsh provides it.
    _myshell_kind=${parameters[$1]-scalar}
  elif builtin declare -p "$1" >/dev/null 2>&1; then
    _myshell_kind=$(builtin declare -p "$1")
    _myshell_kind=${_myshell_kind#declare }
    _myshell_kind=${_myshell_kind%% *}
  fi
  case ${_myshell_kind-scalar} in
    *special* | *readonly* | *tied*) return 1 ;;
    scalar* | -- | -x) return 0 ;;
    integer* | -i | -ix) [[ -n $2 && $2 != *[!0-9]* && $2 != 0?* ]] ;;
    *) return 1 ;;
  esac
}
