# Blocks joined by arrows, with icons. It needs a Nerd Font.
prompt:
  left: [host, dir, git, env, jobs, duration, status, newline, char]
  right: [kube, aws, gcloud, docker, terraform, nix, node, python, ruby, go, rust, java, time]
  powerline: true
  icons: true
segments:
  dir: { keep: 3 }
  char: { color: green, format: '❯', root: { format: '#' } }
