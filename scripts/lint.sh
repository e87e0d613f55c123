#!/bin/sh
set -eu
cd "$(dirname "$0")/.."
npx tsc
npx eslint .
npx prettier --check --log-level warn .
node scripts/docs/commands.js --check
git ls-files -z '*.sh' '*.bash' .ci/run ':!test/rendered' | xargs -0 shellcheck
# There is no such checker for zsh, which at least parses its own.
git ls-files -z '*.zsh' | xargs -0 -n 1 zsh -fn
