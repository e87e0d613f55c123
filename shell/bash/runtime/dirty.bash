# shellcheck shell=bash

# bash cannot redraw, so the marks wait in a file for the next prompt.
function _myshell_dirty {
  local dir="${_myshell_data-}/hosts/$_myshell_machine_id" pid='' _myshell_marks=''
  [[ -O $dir && -w $dir ]] || dir=${XDG_RUNTIME_DIR-}
  [[ -n $_myshell_head && -O $dir && -w $dir ]] || return 0
  [[ ! -f $dir/marks.$$ ]] || IFS= read -r -d '' _myshell_marks <"$dir/marks.$$" || :
  _myshell_add_marks
  [[ ! -f $dir/marks.$$.pid ]] || IFS= read -r pid <"$dir/marks.$$.pid" || :
  ! kill -0 "$pid" 2>/dev/null || return 0
  # Forked twice, which leaves $!, `wait` and `jobs` alone.
  (
    set +ef
    _myshell_write_marks "$dir" &
    echo "$!" >|"$dir/marks.$$.pid"
  ) </dev/null >/dev/null 2>&1
}

function _myshell_write_marks {
  local file pid marks
  marks=$(_myshell_git_marks)
  printf %s "$marks" >|"$1/marks.$$"
  # Where nothing reaps orphans, this process would seem to run for ever.
  : >|"$1/marks.$$.pid"
  for file in "$1"/marks.*.pid; do
    pid=${file%.pid} pid=${pid##*.}
    kill -0 "$pid" || command rm -f -- "$file" "${file%.pid}"
  done
}
