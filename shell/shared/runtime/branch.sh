# shellcheck shell=bash
# Naming the branch of _myshell_repo from its files. In zsh this runs under the caller's `emulate`.

# Turns _myshell_head, the line of HEAD, into _myshell_git: `branch|state`.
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

# Sets the caller's `name` where refs are kept in binary tables. HEAD sorts near the start of the newest one that
# has it: after a NUL comes "#HEAD" for a branch, whose name ends at a NUL too, or "!HEAD" for a commit.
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
