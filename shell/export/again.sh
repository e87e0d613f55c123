# shellcheck shell=bash
# `myshell export` on a host that has no myshell: the export that this shell has loaded.

# Call this in a subshell.
function _myshell_export_again {
  @STANDARD_OPTIONS@
  local file=- yes='' first='' start=@START@
  while (($# > 0)); do
    case $1 in
      -y | --yes) yes=1 ;;
      -o | --output) file=${2-} && shift $(($# > 1)) ;;
      --output=*) file=${1#*=} ;;
      *) file='' && break ;;
    esac
    shift
  done
  if [[ -z $file ]]; then
    echo 'myshell: On this host, export takes only -o FILE and --yes.' >&2
    return 2
  elif [[ $file != - ]]; then
    [[ ! -f $file ]] || IFS= read -r first <"$file" || :
    if [[ -f $file && -s $file && -z $yes && $first != "${start%%$'\n'*}" ]]; then
      printf 'myshell: %s is not an export. Pass --yes to replace it.\n' "$file" >&2
      return 1
    fi
    exec >|"$file"
  fi
  printf '%s\n' "$start" && _myshell_print_export _myshell_unpack && printf '%s\n' '\_myshell_unpack' @LOAD@
}
