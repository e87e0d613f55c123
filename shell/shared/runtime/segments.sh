# shellcheck shell=bash
# The prompt's rare cases. In zsh they run under the hook's own options.

function _myshell_arrive_rarely {
  local line
  # In a worktree or a submodule, .git is a file that names the real folder.
  if [[ -f $_myshell_repo ]]; then
    _myshell_first_line "$_myshell_repo"
    line=${line#gitdir: }
    [[ $line == /* ]] && _myshell_repo=$line || _myshell_repo=${_myshell_repo%/*}/$line
  fi
  # Another user's repository would give an error with every prompt.
  [[ -r $_myshell_repo/HEAD || ! -e $_myshell_repo/HEAD ]] || _myshell_repo=/dev/null
  _myshell_name_env
  _myshell_guard_dir
}

# Sets the caller's `line`, to nothing where the file cannot be read.
function _myshell_first_line {
  line=''
  [[ ! -f $1 || ! -r $1 ]] || IFS= read -r line <"$1" || :
  line=${line%$'\r'}
}

function _myshell_name_env {
  local line name="${CONDA_DEFAULT_ENV-}"
  name=${name##*/}
  if [[ -n ${VIRTUAL_ENV-} ]]; then
    name=${VIRTUAL_ENV_PROMPT:-${VIRTUAL_ENV##*/}}
    [[ $name != '('*') ' ]] || name=${name:1:${#name}-3}
    # Older virtualenvs leave their own prompt name only here, once told not to draw it.
    [[ ! -f $VIRTUAL_ENV/pyvenv.cfg ]] || while IFS= read -r line; do
      [[ $line != 'prompt = '* ]] || name=${line#prompt = }
    done <"$VIRTUAL_ENV/pyvenv.cfg"
    [[ $name != [\'\"]*[\'\"] ]] || name=${name:1:${#name}-2}
  fi
  _myshell_env=${name//[[:cntrl:]]/?}
}

# Turns the line of HEAD into `branch|state`.
function _myshell_git_state {
  local line state='' repo="$_myshell_repo" name="${_myshell_head%$'\r'}"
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
  [[ ${line-} != refs/* ]] || name="ref: $line"
  case $name in
    # A reftable repository keeps its branch in a binary file.
    'ref: refs/heads/.invalid') name=git ;;
    'ref: '*) name=${name#ref: } name=${name#refs/heads/} ;;
    *) name=${name:0:7} state=${state:-detached} ;;
  esac
  _myshell_git=${name//[[:cntrl:]]/?}${state:+|$state}
  # The state can end while HEAD stays the same.
  _myshell_known=.
}

# Takes the start and the end of a command, in microseconds or with six decimals.
function _myshell_duration {
  local tenths=$(((${2/[.,]/} - ${1/[.,]/}) / 100000))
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

# The colour of a host that the init was not built on. It must agree with autoColor in colors.ts.
function _myshell_auto_color {
  @STANDARD_OPTIONS@
  local LC_ALL=C index code hash=0 name="$_myshell_short_host"
  for ((index = 0; index < ${#name}; index++)); do
    printf -v code %d "'${name:$index:1}"
    hash=$(((hash * 31 + (code & 255)) % 65521))
  done
  set -- 28 29 30 31 32 33 35 36 37 62 63 64 69 70 98 99 100 127 128 130 133 134 136
  shift $((hash % $#))
  _myshell_color="1;38;5;$1"
}
