#!/bin/sh
# Installs the Debian packages that the tests lack, as a guest would: it says which, asks on a terminal, and
# leaves no service running or enabled. Where it cannot or may not, the tests that need them are skipped.
# Each test/packages.txt has lines of a program (or a file) and the package that holds it.
set -eu
PATH=$PATH:/usr/sbin:/sbin
POLICY=/usr/sbin/policy-rc.d

missing=$(cat test/packages.txt plugins/*/test/packages.txt | while read -r program package; do
  [ -e "$program" ] || command -v "$program" >/dev/null || echo "$package"
done | sort -u | paste -s -d ' ' -)
[ -n "$missing" ] || exit 0

go_without() {
  echo "$1 The tests that need them are skipped." >&2
  exit 0
}

echo "The tests need these Debian packages: $missing" >&2
command -v apt-get >/dev/null || go_without 'There is no apt-get here.'
if [ -t 0 ] && [ -z "${CI-}" ]; then
  printf 'Install them? No service is started or enabled. [y/N] ' >&2
  read -r answer || answer=no
  case $answer in [yY] | [yY][eE][sS]) ;; *) go_without 'Nothing was installed.' ;; esac
fi
as_root='env'
if [ "$(id -u)" != 0 ]; then
  [ -t 0 ] && as_root='sudo' || as_root='sudo -n'
  $as_root true 2>/dev/null || go_without 'Only root can install them.'
fi

installed() { dpkg-query -W -f '${db:Status-Abbrev} ${Package}\n' | awk '$1 !~ /^.[nc]/ { print $2 }'; }

# Debian enables each service that it installs. Those that were here before are left as they were.
disable_new_services() {
  installed | grep -vxF "$before" | while read -r package; do dpkg-query -L "$package"; done | while read -r file; do
    case $file in
      /etc/init.d/?*) $as_root update-rc.d "${file##*/}" disable ;;
      */systemd/system/*/*) ;;
      */systemd/system/*.service | */systemd/system/*.socket | */systemd/system/*.timer)
        $as_root systemctl disable "${file##*/}" ||
          $as_root find /etc/systemd/system -type l -lname "*/${file##*/}" -exec rm {} +
        ;;
    esac >/dev/null 2>&1 </dev/null || :
  done
}

# Debian starts a service unless this program refuses. The machine's own is put back afterwards.
forbid_starts() {
  if [ -e $POLICY ]; then $as_root mv -n $POLICY $POLICY.before-myshell; fi
  printf '#!/bin/sh\nexit 101\n' | $as_root tee $POLICY >/dev/null
  $as_root chmod 755 $POLICY
}

leave() {
  disable_new_services
  $as_root rm -f $POLICY
  if [ -e $POLICY.before-myshell ]; then $as_root mv $POLICY.before-myshell $POLICY; fi
}

before=$(installed)
trap leave EXIT
trap 'exit 130' INT TERM HUP
forbid_starts
# shellcheck disable=SC2086 # One word a package.
{
  $as_root apt-get update -qq &&
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends --no-upgrade $missing
} >/dev/null </dev/null || go_without 'They could not be installed.'
