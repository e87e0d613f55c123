# yaml-language-server: $schema=SCHEMA
#
# Your shell, on every host. Take the # off what you want; the next shell has it.
# What is for this host only goes in config_local.yaml.

# env:
#   EDITOR: vim
#   GOPATH: ~/go

# path: [~/bin]

# aliases:
#   ll: ls -l
#   top: { first: [btop, htop, top] }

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
