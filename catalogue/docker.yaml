summary: Tab completion for docker
from:
  - eval: docker completion {shell}
usually: ^docker completion\b|(plugins|completion/available)/docker$
