#!/bin/sh
set -eu
cd "$(dirname "$0")/.."
npx tsc
npx eslint .
npx prettier --check --log-level warn .
node scripts/docs/commands.js --check
# shellcheck does not read zsh; zsh at least parses its own.
git ls-files -z '*.sh' '*.bash' .ci/run | xargs -0 shellcheck
git ls-files -z '*.zsh' | xargs -0 -n 1 zsh -fn
