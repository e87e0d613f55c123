# Copies a whole site, with its folders.
- spider: '.'
  fetch: '.'
  depth: -1
  host: true
  tree: true
