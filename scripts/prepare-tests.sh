#!/bin/sh
# Installs what the tests need and is missing, then builds.
set -eu
cd "$(dirname "$0")/.."

sh scripts/install-test-packages.sh
if [ ! -e node_modules/.package-lock.json ] || [ -n "$(find package-lock.json -newer node_modules/.package-lock.json)" ]; then
  npm ci --include=dev --ignore-scripts --no-audit --no-fund
fi
node -e 'require("node-pty")' 2>/dev/null || npm rebuild node-pty
node scripts/build.js
sh scripts/build-release.sh
