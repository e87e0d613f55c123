#!/bin/sh
set -eu
sh "$(dirname "$0")/prepare-tests.sh"
npm run --silent jest -- "$@"
