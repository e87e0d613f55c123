# yaml-language-server: $schema=SCHEMA
#
# Your shell, on every host. Take the # off what you want; the next shell has it.
# What is for this host only goes in config_local.yaml.

# A long history, keys that work, better Tab, colours and more, wherever your rc files set none.
shell: true

# env:
#   EDITOR: { first: [nvim, vim, vi] }
#   GOPATH: ~/go

# path: [~/bin]

# aliases:
#   ll: ls -l
#   top: { first: [btop, htop, top] }
#   cat: { run: bat -p, if: bat }
#   gco: { run: git checkout, expand: true }

# keys:
#   ctrl-g: git status

# dirs:
#   ~/src/api: { env: { STAGE: dev }, path: [node_modules/.bin], aliases: { t: npm test } }

# prompt:
#   hostColor: auto
#   segments: [git, env, jobs, duration, status, ssh]

# modules:
#   - file: ~/.nvm/nvm.sh
#   - eval: zoxide init {shell}

# plugins:
#   peek: false

# hosts:
#   'prod-*':
#     prompt: { hostColor: red }
#     aliases: { rm: rm -i }
