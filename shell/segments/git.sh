# shellcheck shell=bash
# about: The branch or tag, a merge or rebase, and the stash
# segment: { function: _myshell_segment_git, color: 133, icon: "\ue0a0" }
# uses: runtime/first-line runtime/repository runtime/branch runtime/answers runtime/background prompt/work-tree prompt/files

function _myshell_segment_git {
  @STANDARD_OPTIONS@
  local line common
  _myshell_know_repository
  _myshell_first_line "$_myshell_repo/HEAD" || return 0
  # Worktrees share their tags and their stash.
  _myshell_head=$line common=${GIT_COMMON_DIR:-$_myshell_repo}
  if [[ -z ${GIT_COMMON_DIR-} && -f $common/commondir ]] && _myshell_first_line "$common/commondir"; then
    [[ $line == /* ]] && common=$line || common+=/$line
  fi
  _myshell_git_state
  case $_myshell_git in
    *'|detached') _myshell_name_tag ;;
    *'|rebase' | *'|am') _myshell_add_step rebase-merge msgnum end || _myshell_add_step rebase-apply next last ;;
  esac
  [[ -z $_myshell_has_marks ]] || _myshell_add_marks
  [[ ! -s $common/logs/refs/stash ]] || _myshell_add_stash
  REPLY=$_myshell_git
}

# Takes a folder of the repository, and its files for the step and for the number of steps.
function _myshell_add_step {
  _myshell_first_line "$_myshell_repo/$1/$2" && set -- "$1" "$line" "$3" &&
    _myshell_first_line "$_myshell_repo/$1/$3" && _myshell_git+=" $2/$line"
}

function _myshell_add_stash {
  local file_lines
  ! _myshell_read_lines "$common/logs/refs/stash" || _myshell_git+=" stash:${#file_lines[@]}"
}

# The reflog tells at once of a tag that was checked out by name. Of any other, only git can tell.
function _myshell_name_tag {
  local answer place="$_myshell_head $PWD"
  [[ ${_myshell_tag_place-} == "$place" ]] || { _myshell_tag_place=$place && _myshell_read_checked_out_tag; }
  if [[ -z $_myshell_tag ]]; then
    _myshell_in_background tag "$place" _myshell_print_tag
    [[ $answer != "$_myshell_head "?* ]] || _myshell_tag=${answer#* }
  fi
  [[ -z $_myshell_tag ]] || _myshell_git="$_myshell_tag|tag"
}

function _myshell_read_checked_out_tag {
  local text name
  _myshell_tag=''
  _myshell_read_file "$_myshell_repo/logs/HEAD" || return 0
  ((${#text} < 500)) || text=${text:$((${#text} - 500))}
  text=${text%$'\n'} text=${text##*$'\n'} name=${text##* }
  [[ $text == *$'\tcheckout: moving from '* ]] || return 0
  name=${name#refs/} name=${name#tags/}
  [[ -f $common/refs/tags/$name ]] || _myshell_read_file "$common/packed-refs"
  [[ ! -f $common/refs/tags/$name && $text$'\n' != *" refs/tags/$name"$'\n'* ]] || _myshell_tag=$name
}

function _myshell_print_tag {
  printf '%s ' "$_myshell_head"
  GIT_NO_LAZY_FETCH=1 GIT_ALLOW_PROTOCOL=none \command git describe --tags --exact-match HEAD
}
