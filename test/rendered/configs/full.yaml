env:
  EDITOR: vim
  MANPATH: ~/man:$MANPATH
path: [~/bin]
aliases:
  ll: ls -l
  top: { first: [btop, top] }
hooks:
  cd: [ls]
  command: [greet]
complete: { greet: greet }
prompt: { git: status }
modules:
  - file: ~/.config/myshell/tool.sh
plugins:
  carry: { env: [EDITOR] }
hosts:
  'prod-*':
    prompt: { hostColor: red }
    aliases: { rm: rm -i }
  'os:darwin':
    path: [/opt/homebrew/bin]
