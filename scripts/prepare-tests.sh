#!/bin/sh
# Installs what the tests need and is missing, then builds.
# Each test/packages.txt has lines of a program (or a file) and the Debian package that holds it.
set -eu
cd "$(dirname "$0")/.."
PATH=$PATH:/usr/sbin:/sbin

missing=$(cat test/packages.txt plugins/*/test/packages.txt | while read -r program package; do
  [ -e "$program" ] || command -v "$program" >/dev/null || echo "$package"
done | sort -u)

if [ -n "$missing" ] && ! command -v apt-get >/dev/null; then
  printf 'The tests need what these Debian packages hold:\n%s\n' "$missing" >&2
  exit 127
fi

# Side by side with apt, since each takes a minute or more.
if [ ! -e node_modules/.package-lock.json ] || [ -n "$(find package-lock.json -newer node_modules/.package-lock.json)" ]; then
  npm ci --include=dev --ignore-scripts --no-audit --no-fund
fi &
npm=$!

if [ -n "$missing" ]; then
  [ "$(id -u)" = 0 ] && as_root='env' || as_root='sudo'
  $as_root apt-get update -qq
  # shellcheck disable=SC2086 # One word a package.
  $as_root DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends $missing >/dev/null
fi

wait "$npm"
node -e 'require("node-pty")' 2>/dev/null || npm rebuild node-pty
node scripts/build.js
