# Copies a whole site, with its folders. With --below, only the first URL's folder.
- spider: '.'
  fetch: '.'
  depth: -1
  host: true
  tree: true
