summary: Tab completion for helm
from:
  - eval: helm completion {shell}
usually: ^helm completion\b|(plugins|completion/available)/helm$
