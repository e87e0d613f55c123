#!/bin/sh
# Follows unpack.sh. cp places files as scp would: into a folder or under a new name, and into a file that is there.
cp -R -- "$@" "${destination:?}"
