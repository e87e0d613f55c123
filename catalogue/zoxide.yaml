summary: z jumps to a folder that you have visited
from:
  - eval: zoxide init {shell}
folders: [~/.local/bin, ~/.cargo/bin]
usually: ^zoxide init\b|plugins/(available/)?zoxide$
functions: [__zoxide_z]
