# shellcheck shell=bash
# The dirty mark. It is worked out by git, in the background.

# Prints the marks, then the repository that they are of. Call it in a subshell.
function _myshell_git_marks {
  @STANDARD_OPTIONS@
  local line changed='' staged='' new='' counts='' settings=(-c core.fsmonitor=false -c core.hooksPath=/dev/null)
  # A repository's config can name programs: a monitor, filters, and the way to fetch what a partial
  # clone lacks. None may run because somebody entered it.
  export GIT_OPTIONAL_LOCKS=0 GIT_NO_LAZY_FETCH=1 GIT_ALLOW_PROTOCOL=none
  \command git config --name-only --get-regexp '^filter\.' | {
    while IFS= read -r line; do
      # No option can override a filter with such a name.
      [[ $line != *=* ]] || exit
      settings+=(-c "$line=")
    done
    \command git "${settings[@]}" status --porcelain=v2 --branch --no-renames --ignore-submodules=dirty
  } | {
    while IFS= read -r line; do
      case $line in
        '# branch.ab '*) counts=${line#* +} ;;
        '? '*) new='?' ;;
        'u '*) changed='*' ;;
        '1 '*)
          [[ $line == '1 .'* ]] || staged=+
          [[ $line == '1 '?.* ]] || changed='*'
          ;;
      esac
    done
    line=$changed$staged$new
    [[ ${counts:-0} == 0* ]] || line+=" ahead:${counts% *}"
    [[ ${counts:--0} == *-0 ]] || line+=" behind:${counts#*-}"
    [[ $_myshell_repo == /* ]] && line+=$'\n' || line+=$'\n'$PWD/
    printf %s "$line$_myshell_repo"
  }
}

# Asks git, and adds to _myshell_git the marks that it last gave, if they are of this repository.
function _myshell_add_marks {
  local answer
  _myshell_in_background git "$_myshell_prompt_count" _myshell_git_marks
  [[ ! ${answer#*$'\n'} -ef $_myshell_repo ]] || _myshell_git+=${answer%%$'\n'*}
}
