# shellcheck shell=bash
# The version of a language. Its program is asked once, in the background, and the answer is kept in a file. An
# empty stamp beside it, named after the answer, has the program's own time.
# uses: runtime/first-line runtime/answers runtime/background prompt/nearest prompt/settings prompt/managers runtime/repository prompt/work-tree

# For each language, at its index: where it was last looked for, the file that marks the project, the program on
# PATH, and of the program that was last asked: its answer, its real file, and its stamp.
_myshell_version_places=() _myshell_version_markers=() _myshell_version_programs=()
_myshell_versions=() _myshell_version_reals=() _myshell_version_stamps=()

# Takes the language, its program, and up to five files that mark a project. The search for those is made again
# only when the folder or PATH changes, or such a file comes or goes.
function _myshell_version {
  @STANDARD_OPTIONS@
  local language="$1" index found program
  case $1 in node) index=1 ;; python) index=2 ;; ruby) index=3 ;; go) index=4 ;; rust) index=5 ;; java) index=6 ;; esac
  found=${_myshell_version_markers[index]-} program=${_myshell_version_programs[index]-}
  if [[ ${_myshell_version_places[index]-} != "$PWD:$PATH" || (-n $found && (! -f $found || ! -x $program)) ]]; then
    _myshell_find_project "${@:2}" || return 0
  elif [[ -z $found ]]; then
    [[ -f $3 || -f ${4-} || -f ${5-} || -f ${6-} || -f ${7-} ]] && _myshell_find_project "${@:2}" || return 0
  fi
  [[ $program != */shims/* && $1 != rust ]] || _myshell_see_through_manager || return 0
  if _myshell_is_answer_current; then REPLY=${_myshell_versions[index]}; else _myshell_look_up_version; fi
}

function _myshell_is_answer_current {
  set -- "${_myshell_version_stamps[index]-}"
  [[ $program -ef ${_myshell_version_reals[index]-} && (-z $1 || (! $program -nt $1 && ! $program -ot $1)) ]]
}

# Reads the answer of `program` from its file, or has it asked.
function _myshell_look_up_version {
  local file answer='' real='' is_exact=''
  [[ $language != python ]] || ! _myshell_read_virtualenv || return 0
  [[ $OSTYPE != darwin* ]] || _myshell_see_through_macos || return 0
  [[ $program == /* ]] && _myshell_find_answers || return 0
  file=$_myshell_answers/version${program//\//%}
  [[ ! -f $file ]] || { IFS= read -r answer && IFS= read -r real && read -r is_exact; } <"$file"
  _myshell_versions[index]=$answer _myshell_version_reals[index]=$real _myshell_version_stamps[index]=${is_exact:+$file@$answer}
  if _myshell_is_answer_current; then
    REPLY=$answer
  elif ! _myshell_is_from_folder; then
    _myshell_in_background "$language" "$_myshell_prompt_count" _myshell_ask_program "$program" "$file"
  fi
}

# Whether `program` lies in the project or its repository, which direnv and the like put on PATH. The folders are
# compared as files, since either path may lead through a link. A repository that is the whole home does not count.
function _myshell_is_from_folder {
  local dir="${program%/*}"
  [[ $program != */node_modules/* ]] || return 0
  _myshell_know_repository
  while [[ $dir == /?* && ! $dir -ef ${HOME-} ]]; do
    [[ ! $dir -ef ${found%/*} && ! $dir -ef $_myshell_work_tree ]] || return 0
    dir=${dir%/*}
  done
  return 1
}

# Takes a program's name and the markers. Sets the caller's `found` and `program`, and fails unless it has both.
function _myshell_find_project {
  program='' _myshell_version_reals[index]=''
  # In the home itself, a file such as .nvmrc is a default, or a stray.
  if _myshell_find_nearest "${@:2}" && [[ ${HOME-}/ == "${found%/*}"/* ]]; then found=''; fi
  [[ -z $found ]] || _myshell_find_on_path "$1" || [[ $1 != python ]] || _myshell_find_on_path python3
  _myshell_version_places[index]=$PWD:$PATH _myshell_version_markers[index]=$found _myshell_version_programs[index]=$program
  [[ -n $program ]]
}

# Sets the caller's `program`. It passes over folders that end in the second argument.
function _myshell_find_on_path {
  local rest="$PATH:" dir
  while [[ -n $rest ]]; do
    dir=${rest%%:*} rest=${rest#*:}
    program=${dir:-.}/$1
    [[ ! -f $program || ! -x $program || (-n ${2-} && $dir == *"$2") ]] || return 0
  done
  program=''
  return 1
}

# These two programs of macOS only pass the call on. With nothing installed, they offer a download.
function _myshell_see_through_macos {
  case $program in
    /usr/bin/python3) [[ -d /Library/Developer/CommandLineTools || -d /Applications/Xcode.app ]] ;;
    /usr/bin/java) program=${JAVA_HOME-}/bin/java && [[ -x $program ]] ;;
  esac
}

# A virtualenv often lies in the project. It has its version on file.
function _myshell_read_virtualenv {
  local value file="${program%/bin/*}/pyvenv.cfg"
  [[ -f $file ]] || return 1
  _myshell_read_setting "$file" '' version || _myshell_read_setting "$file" '' version_info
  REPLY=${value%.final*}
  _myshell_versions[index]=$REPLY _myshell_version_reals[index]=$program _myshell_version_stamps[index]=''
}

# Takes a program, and the file for its answer. It runs outside the project, whose settings could make it download.
function _myshell_ask_program {
  local flag=--version output real is_exact=yes stamp
  case ${1##*/} in go) flag=version ;; java) flag=-version ;; esac
  builtin cd / || return
  output=$(GOTOOLCHAIN=local RUSTUP_AUTO_INSTALL=0 JAVA_TOOL_OPTIONS='' "$1" "$flag" 2>&1) || output=''
  [[ $output != *'version "'* ]] || output=${output#*version \"}
  output=${output#"${output%%[0-9]*}"} output=${output%%[![:alnum:]._-]*}
  [[ $output != *[0-9]p[0-9]* ]] || output=${output%p*}
  real=$(\command readlink -f -- "$1") || real=$1
  stamp=$2@$output
  # In a background job of bash 3.2, `command` takes the place of the shell that runs it.
  (\command touch -r "$1" "$stamp")
  # Some file systems, and some versions of touch, cannot copy a time exactly.
  [[ ! $1 -nt $stamp && ! $1 -ot $stamp ]] || is_exact=''
  printf '%s\n' "$output" "$real" "$is_exact" >|"$2.$$" && \command mv -f -- "$2.$$" "$2"
}

# Whether the first version is later than the second.
function _myshell_is_newer {
  local first="$1." second="$2." one other
  while [[ $first == *.* || $second == *.* ]]; do
    one=${first%%[!0-9]*} other=${second%%[!0-9]*} first=${first#*.} second=${second#*.}
    ((10#0$one == 10#0$other)) || return $((10#0$one < 10#0$other))
  done
  return 1
}
