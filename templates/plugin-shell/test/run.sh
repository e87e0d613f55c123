#!/bin/sh
# Runs each case in bash and zsh, whichever are installed.
cd "$(dirname "$0")/.." || exit
failed=0

# expect OUTPUT CODE
expect() {
  for shell in bash zsh; do
    command -v "$shell" >/dev/null || continue
    output=$("$shell" -c ". ./shell/__name__.sh; $2" 2>&1)
    if [ "$output" = "$1" ]; then
      echo "ok: $shell: $2"
    else
      echo "not ok: $shell: $2: expected '$1', but got '$output'"
      failed=1
    fi
  done
}

expect 'Hello, world!' '__name__'
expect 'Hi, Ada!' '_myshell___NAME___GREETING=Hi; __name__ Ada'
exit "$failed"
