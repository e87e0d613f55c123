# Downloads the pictures on a page, and those on the pages that it links to.
- spider: '(?i)^(?![^?]*\.(css|m?js)(\?|$))'
  fetch: &pictures '(?i)\.(avif|gif|jpe?g|png|webp)(\?|$)'
- fetch: *pictures
