summary: Ruby version manager
from:
  - eval: rbenv init - {shell}
folders: [$RBENV_ROOT/bin, ~/.rbenv/bin]
usually: ^rbenv($| init\b)|plugins/(available/)?rbenv$
functions: [rbenv]
stubs: [rbenv]
watch: [$RBENV_ROOT/versions, ~/.rbenv/versions]
