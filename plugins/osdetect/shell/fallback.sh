# shellcheck shell=bash
# osdetect for a host without Node.

# Name the platform and the distribution
function osdetect {
  # A subshell, so that options and variables stay out of the user's shell.
  (
    if [[ -n ${ZSH_VERSION-} ]]; then
      emulate -R zsh -o null_glob -o no_aliases
    else
      set +efuC
      shopt -u expand_aliases failglob nocasematch
    fi
    IFS=$' \t\n'
    _myshell_osdetect "$@"
  )
}

function _myshell_osdetect {
  local root='' json='' kernel platform
  local id='' name='' version='' codename='' derivative=()
  while (($# > 0)); do
    case $1 in
      --json) json=1 ;;
      --root=*) root=${1#*=} ;;
      --root)
        [[ -n ${2-} ]] || _myshell_osdetect_misused '--root expects a folder'
        root=$2
        shift
        ;;
      -h | --help)
        printf '%s\n' 'Name the platform and the distribution' '' USAGE '  $ osdetect [--json] [--root DIR]' '' \
          EXAMPLES '  osdetect' '  osdetect --root /mnt/disk --json'
        return
        ;;
      *) _myshell_osdetect_misused "Unexpected argument: $1" ;;
    esac
    shift
  done
  if [[ -n $root ]] && ! [[ -d $root && -r $root ]]; then
    printf 'osdetect: %s is no folder that can be read.\n' "${root//[[:cntrl:]]/?}" >&2
    return 1
  fi
  kernel=$(command uname -srm) platform=$kernel
  [[ $kernel != *[Mm]icrosoft* ]] || platform+=' (WSL)'
  _myshell_osdetect_find
  : "${id:=unknown}" "${name:=unknown}"
  if [[ -n $json ]]; then _myshell_osdetect_json; else _myshell_osdetect_line; fi
}

function _myshell_osdetect_misused {
  printf 'osdetect: %s.\nSee "osdetect --help".\n' "${1//[[:cntrl:]]/?}" >&2
  exit 2
}

function _myshell_osdetect_line {
  local shown form='Platform: %s ~ %s\n'
  shown=$(_myshell_osdetect_describe "$id" "$name" "$version" "$codename")
  ((${#derivative[@]} == 0)) || shown="$(_myshell_osdetect_describe "${derivative[@]}") ($shown)"
  [[ ! -t 1 || -n ${NO_COLOR-} || ${TERM:-dumb} == dumb ]] || form='Platform: \033[1;36m%s\033[0m ~ \033[1;32m%s\033[0m\n'
  # shellcheck disable=SC2059 # One of the two above.
  printf "$form" "$platform" "${shown//[[:cntrl:]]/?}"
}

function _myshell_osdetect_describe { printf %s "${2% GNU/Linux}${3:+ $3}${4:+ $4}"; }

function _myshell_osdetect_json {
  printf '{\n  "platform": %s' "$(_myshell_osdetect_string "$platform")"
  _myshell_osdetect_object distro "$id" "$name" "$version" "$codename"
  ((${#derivative[@]} == 0)) || _myshell_osdetect_object derivative "${derivative[@]}"
  printf '\n}\n'
}

function _myshell_osdetect_object {
  local key comma=''
  printf ',\n  "%s": {' "$1"
  for key in id name version codename; do
    shift
    printf '%s\n    "%s": %s' "$comma" "$key" "$(_myshell_osdetect_string "$1")"
    comma=,
  done
  printf '\n  }'
}

function _myshell_osdetect_string {
  local rest="${1//[[:cntrl:]]/?}" text=''
  while [[ -n $rest ]]; do
    [[ $rest != [\"\\]* ]] || text+=\\
    text+=${rest:0:1} rest=${rest:1}
  done
  printf '"%s"' "$text"
}
