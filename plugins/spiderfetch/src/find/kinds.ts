// What a name or a Content-Type says of a file.
export type Kind = 'markup' | 'css' | 'script' | 'playlist' | 'unknown';

const BINARY =
  '7z|aac|apk|asf|avi|avif|bmp|bz2|deb|dmg|docx?|eot|epub|exe|flac|flv|gif|gz|ico|img|iso|jar|jpe?g|m4[av]|mkv|' +
  'mov|mp[34g]|mpeg|msi|og[agv]|opus|otf|pdf|png|pptx?|rar|rpm|tar|tgz|tiff?|ttf|wasm|wav|web[mp]|wm[av]|' +
  'woff2?|xlsx?|xz|zip|zst';
const TEXT =
  'as[px]x?|cgi|css|csv|[sx]?html?|jsp|m?js|json|m3u8?|md|mpd|php|pls|rss|srt|svg|txt|vtt|xml|xspf';
const BINARY_NAME = new RegExp(`^[^?]*//[^?]*/[^?/]*\\.(${BINARY})$`, 'i');
const KNOWN_EXTENSION = new RegExp(`[^./]\\.(${BINARY}|${TEXT})([?#]|$)`, 'i');

const KINDS: [kind: Kind, type: RegExp, name: RegExp][] = [
  ['playlist', /mpegurl|scpls/, /\.(m3u8?|pls|ram)$/],
  ['css', /css/, /\.css$/],
  ['script', /javascript|ecmascript|json/, /\.([cm]?js|json)$/],
  ['markup', /html|[/+]xml|x-ms-(as[fx]|w[av]x)/, /\.([sx]?html?|xml|svg|rss|xspf|asx|w[av]x)$/],
];

/** Whether a URL plainly names a picture, an archive or the like, in which there is no link to find. */
export function namesBinary(url: string): boolean {
  return BINARY_NAME.test(url);
}

/** Whether a string that may be anything, as in a script, is likely a URL. */
export function looksLikeUrl(text: string): boolean {
  if (/[\s<>{}\\^|*]/.test(text)) return false;
  return (
    /^([a-z][a-z\d+.-]*:\/\/.|\/\/\w|\.{0,2}\/\w[\w.%~/-]*([?#]|$))/i.test(text) || KNOWN_EXTENSION.test(text)
  );
}

export function kindOf(url: string, type: string): Kind {
  const path = url.replace(/[?#].*/s, '').toLowerCase();
  const byType = KINDS.find(([, pattern]) => pattern.test(type.toLowerCase()));
  return (byType ?? KINDS.find(([, , pattern]) => pattern.test(path)))?.[0] ?? 'unknown';
}

/** Whether a reply may hold links, by its Content-Type or else its name. */
export function isPage(url: string, type: string): boolean {
  return !type || /^text\//i.test(type) || kindOf(url, type) !== 'unknown';
}
