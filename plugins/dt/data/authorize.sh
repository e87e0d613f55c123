#!/bin/sh
# Runs on a host: add|remove|tidy RUN HOST [KEY...]. Prints "changed COUNT SHARER".
# Hosts may share the file, so a lock guards it, and the first of a run leaves its name beside it for the
# others to find. tidy takes that note away. Without a RUN there is none.
action=$1 run=$2 host=$3
shift 3
export LC_ALL=C
umask 077

fail() {
  printf '%s\n' "$1" >&2
  exit 1
}

# scan has|without|others KEYS: looks at the lines that hold one of these keys, whatever their options.
scan() {
  KEYS=$2 awk -v mode="$1" '
    BEGIN { n = split(ENVIRON["KEYS"], list, " "); for (i = 1; i <= n; i++) wanted[list[i]] = 1 }
    {
      bare = $0
      gsub(/"([^"\\]|\\.)*"|\r/, "", bare)
      split(bare, field, " ")
      key = field[2] ~ /^AAAA/ ? field[2] : field[3]
      if (field[1] ~ /^#/ || key !~ /^AAAA/) key = ""
      if (key in wanted) { found = 1; next }
      # A key that is tied to one command lets no one back in.
      if (key != "" && tolower(field[1]) !~ /(^|,)command=/) others = 1
      if (mode == "without") print
    }
    END { exit (mode == "has" && !found) || (mode == "others" && !others) }' <"$file"
}

blob() {
  set -- "${1#* }"
  printf '%s' "${1%% *}"
}

cd || exit
[ "$action" != add ] || mkdir -p .ssh || exit
file=$PWD/.ssh/authorized_keys
hops=0
while [ -h "$file" ]; do
  [ $((hops += 1)) -lt 20 ] || fail "$file is a link that leads in a circle."
  target=$(readlink "$file") || exit
  case $target in /*) file=$target ;; *) file=${file%/*}/$target ;; esac
done
note=$file.run-$run lock=$file.lock

if [ "$action" = tidy ]; then
  rm -f "$note"
  exit
fi
if [ "$action" = remove ] && [ ! -e "$file" ]; then
  echo changed 0
  exit
fi

[ -w "${file%/*}" ] || fail "${file%/*} cannot be written to."
tries=0
until mkdir "$lock" 2>/dev/null; do
  [ $((tries += 1)) -lt 900 ] || fail "$lock cannot be made. If it is there and no one is at work, remove it."
  find "$lock" -prune -mmin +1 -exec rm -rf {} \; 2>/dev/null
  sleep 0.1 2>/dev/null || sleep 1
done
trap 'rm -rf "$lock"' EXIT
trap 'exit 1' HUP INT PIPE TERM

# Notes of runs that were cut short.
find "$file".run-* -prune -mmin +60 -exec rm -f {} \; 2>/dev/null
sharer=
if [ -n "$run" ]; then
  if [ -e "$note" ]; then read -r sharer <"$note"; else printf '%s\n' "$host" >"$note"; fi
fi

[ -e "$file" ] || : >"$file" || exit
[ -r "$file" ] || fail "$file cannot be read."
count=0 blobs=
for key do
  blobs="$blobs $(blob "$key")"
  if scan has "$(blob "$key")"; then
    [ "$action" = add ] || count=$((count + 1))
  elif [ "$action" = add ]; then
    [ -z "$(tail -c 1 "$file")" ] || echo >>"$file" || exit
    printf '%s\n' "$key" >>"$file" || exit
    count=$((count + 1))
  fi
done

if [ "$action" = remove ] && [ "$count" -gt 0 ]; then
  scan others "$blobs" || fail 'That would remove the last key that can log in, so nothing was removed.'
  cp -p "$file" "$lock/new" && chmod u+w "$lock/new" && scan without "$blobs" >"$lock/new" || exit
  mv -f "$lock/new" "$file" || exit
fi

chmod 700 .ssh 2>/dev/null
chmod 600 "$file" 2>/dev/null
if command -v restorecon >/dev/null 2>&1; then restorecon .ssh "$file" 2>/dev/null; fi
printf '\nchanged %s %s\n' "$count" "$sharer"
