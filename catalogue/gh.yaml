summary: Tab completion for gh
from:
  - eval: gh completion -s {shell}
usually: ^gh completion\b|(plugins|completion/available)/(gh|github-cli)$
