# shellcheck shell=bash
# The version of a language. Its program is asked once, in the background, and the answer is kept in a file that
# has the program's own time.
# uses: runtime/first-line runtime/answers runtime/background prompt/nearest prompt/settings prompt/managers runtime/repository prompt/work-tree

# Takes the language, its program, and the files that mark a project.
function _myshell_version {
  @STANDARD_OPTIONS@
  local language="$1" found program answer='' real='' is_exact='' file
  _myshell_find_project "$@" && [[ -n $program ]] || return 0
  case $program in
    */shims/* | */rustc) _myshell_see_through_manager || return 0 ;;
    */bin/python*) ! _myshell_read_virtualenv || return 0 ;;
  esac
  [[ $OSTYPE != darwin* ]] || _myshell_see_through_macos || return 0
  [[ $program == /* ]] && _myshell_find_answers || return 0
  file=$_myshell_answers/version${program//\//%}
  [[ ! -f $file ]] || { IFS= read -r REPLY && IFS= read -r real && read -r is_exact; } <"$file"
  [[ ! $program -ef $real || (-n $is_exact && ($program -nt $file || $program -ot $file)) ]] || return 0
  REPLY=''
  _myshell_is_from_folder || _myshell_in_background "$language" "$_myshell_prompt_count" _myshell_ask_program "$program" "$file"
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

# Sets the caller's `found` to the file that marks the project, and `program` to the one on PATH. Both are kept
# until the folder or PATH changes, or a file comes or goes here.
function _myshell_find_project {
  local name="$2" memory="_myshell_project_$1" kept
  shift 2
  kept=@VALUE_OF_MEMORY@
  found=${kept%%$'\n'*} kept=${kept#*$'\n'} program=${kept%%$'\n'*}
  if [[ $kept == "$program"$'\n'"$PWD:$PATH" ]]; then
    [[ ! -f $found || ! -x $program ]] || return 0
    [[ -n $found || -f $1 || -f ${2-} || -f ${3-} || -f ${4-} || -f ${5-} ]] || return 1
  fi
  program=''
  # In the home itself, a file such as .nvmrc is a default, or a stray.
  if _myshell_find_nearest "$@" && [[ ${HOME-}/ == "${found%/*}"/* ]]; then found=''; fi
  [[ -z $found ]] || _myshell_find_on_path "$name" || [[ $name != python ]] || _myshell_find_on_path python3
  printf -v "$memory" '%s\n%s\n%s' "$found" "$program" "$PWD:$PATH"
  [[ -n $found ]]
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
}

# Takes a program, and the file for its answer. It runs outside the project, whose settings could make it download.
function _myshell_ask_program {
  local flag=--version output real is_exact=yes new="$2.$$"
  case ${1##*/} in go) flag=version ;; java) flag=-version ;; esac
  builtin cd / || return
  output=$(GOTOOLCHAIN=local RUSTUP_AUTO_INSTALL=0 JAVA_TOOL_OPTIONS='' "$1" "$flag" 2>&1) || output=''
  [[ $output != *'version "'* ]] || output=${output#*version \"}
  output=${output#"${output%%[0-9]*}"} output=${output%%[![:alnum:]._-]*}
  [[ $output != *[0-9]p[0-9]* ]] || output=${output%p*}
  real=$(\command readlink -f -- "$1") || real=$1
  : >|"$new" && \command touch -r "$1" "$new"
  # Some file systems, and some versions of touch, cannot copy a time exactly.
  [[ ! $1 -nt $new && ! $1 -ot $new ]] || is_exact=''
  printf '%s\n' "$output" "$real" "$is_exact" >|"$new" && \command touch -r "$1" "$new"
  \command mv -f -- "$new" "$2"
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
