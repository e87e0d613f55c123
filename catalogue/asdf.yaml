summary: Version manager for many languages
from:
  # Up to 0.15 it was shell code.
  - { file: $ASDF_DIR, use: [asdf.sh, completions] }
  - { file: ~/.asdf, use: [asdf.sh, completions] }
  # Since then it is a program that prints no code, and needs only its shims on PATH.
  - { eval: asdf version >/dev/null, path: $ASDF_DATA_DIR/shims }
  - { eval: asdf version >/dev/null, path: ~/.asdf/shims }
folders: [~/.local/bin, ~/go/bin, ~/bin]
usually: (^|/)asdf\.sh$|^asdf |plugins/(available/)?asdf$
