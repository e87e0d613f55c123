#!/bin/sh
# Runs every *.bench.ts, or those whose path matches an argument, one at a time.
set -eu
sh "$(dirname "$0")/prepare-tests.sh"
npm run --silent jest -- "$@" --runInBand --testTimeout 900000 --testMatch '**/*.bench.ts'
