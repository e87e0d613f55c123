# shellcheck shell=bash
# The classic prompt with no other key set. Every default start reads this, so what is rare is in runtime/classic.sh.

# Finds the repository, at the first prompt in a folder.
function _myshell_arrive {
  @STANDARD_OPTIONS@
  local d=.
  # By way of .., as git does: the path in PWD may lead through a link.
  until [[ -e $d/.git || -e $d/HEAD || ! -e $d/.. || $d -ef / ]]; do d+=/..; done
  # _myshell_near is where a new repository would hide the one that was found.
  _myshell_place=$1 _myshell_repo=$d/.git _myshell_env='' _myshell_near=.git _myshell_hooked=''
  [[ $d != . ]] || _myshell_near=''
  [[ (-r $d/.git/HEAD || $d -ef /) && $1 == "$PWD" && $1${_myshell_odd_dir-} != *[[:cntrl:]]* ]] || _myshell_do arrive_rarely
}
