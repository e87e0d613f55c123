# Where you are on the left, and what you work with on the right.
prompt:
  left: [host, dir, git, env, jobs, duration, status, newline, char]
  right: [kube, aws, gcloud, docker, terraform, nix, node, python, ruby, go, rust, java]
segments:
  dir: { from: repo, keep: 4 }
  char: { color: green, format: '❯', root: { format: '#' } }
