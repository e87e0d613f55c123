#!/bin/sh
# Installs what the tests need and is missing, then builds.
set -eu
cd "$(dirname "$0")/.."

# In CI it asks nothing, so the rest need not wait for it.
if [ -n "${CI-}" ]; then
  sh scripts/install-test-packages.sh &
else
  sh scripts/install-test-packages.sh
fi
trap wait EXIT

if [ ! -e node_modules/.package-lock.json ] || [ -n "$(find package-lock.json -newer node_modules/.package-lock.json)" ]; then
  npm ci --include=dev --ignore-scripts --no-audit --no-fund
fi
node scripts/build.js
sh scripts/build-release.sh
wait
node -e 'require("node-pty")' 2>/dev/null || npm rebuild node-pty
