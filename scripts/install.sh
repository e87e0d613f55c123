#!/bin/sh
# Installs myshell from this checkout, and sets it up. Arguments go to `myshell setup`.
set -eu
cd "$(dirname "$0")/.."

if ! command -v node >/dev/null; then
  echo 'myshell: Node is not installed. It needs Node 20.19, or 22.3 or later.' >&2
  exit 127
fi
node bin/check-node.js

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A packed copy, since `npm install -g .` would only link to the checkout.
echo 'Building myshell...' >&2
node scripts/prepare.js
npm pack --silent --ignore-scripts --pack-destination "$scratch" >/dev/null

prefix=$(npm prefix --global)
existing=$prefix/lib/node_modules
while [ ! -e "$existing" ]; do existing=$(dirname "$existing"); done
[ -w "$existing" ] || prefix=$HOME/.local

npm install --global --prefix "$prefix" --loglevel error --no-audit --no-fund "$scratch"/myshell-*.tgz >/dev/null
"$prefix/bin/myshell" setup "$@"
