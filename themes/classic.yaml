# Two lines: [user@host] and the folder, then the input.
prompt:
  left: ['[', user, '@', host, '] ', dir, git, env, jobs, duration, status, ssh, newline, char]
segments:
  user: { color: none }
  dir: { color: cbblue, root: { color: cbred } }
  git: { color: magenta }
  env: { color: cyan }
  jobs: { color: blue }
  duration: { color: yellow }
  status: { color: red }
  ssh: { color: yellow }
