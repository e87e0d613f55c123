summary: Tab completion for kubectl
from:
  - eval: kubectl completion {shell}
usually: ^kubectl completion\b|(plugins|completion/available)/kubectl$
