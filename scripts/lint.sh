#!/bin/sh
set -eu
cd "$(dirname "$0")/.."
npx tsc
npx eslint .
npx prettier --check --log-level warn .
node scripts/docs/commands.js --check
git ls-files -z '*.sh' '*.bash' .ci/run ':!test/rendered' | xargs -0 shellcheck
# There is no such checker for zsh, which at least parses its own. Only what it prints counts: with -n, a sound file
# that ends in "! command" has the status 1.
if git ls-files -z '*.zsh' | xargs -0 -n 1 zsh -fn 2>&1 | grep . >&2; then exit 1; fi
