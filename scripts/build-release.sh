#!/bin/sh
# Builds the released myshell from this repository's history, into .versions/release, for the upgrade tests.
set -eu
cd "$(dirname "$0")/.."
RELEASE=8d0b553
FOLDER=.versions/release

[ ! -e $FOLDER/complete ] || exit 0
if ! git cat-file -e "$RELEASE^{commit}" 2>/dev/null; then
  echo "This checkout lacks the commit $RELEASE, so the upgrade tests are skipped." >&2
  exit 0
fi
rm -rf $FOLDER
mkdir -p $FOLDER
git archive $RELEASE | tar -x -C $FOLDER
cd $FOLDER
npm ci --include=dev --ignore-scripts --no-audit --no-fund --prefer-offline --loglevel=error >/dev/null
node scripts/build.js
: >complete
