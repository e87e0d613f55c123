# One short line. The character has the host's colour.
prompt:
  left: [ssh, dir, git, env, char]
segments:
  dir: { keep: 2 }
  char: { color: host, format: '❯', root: { format: '#' } }
