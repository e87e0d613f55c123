import fc from 'fast-check';
import { linksOf, scan } from '../src/find/scan.js';
import { parseRecipe } from '../src/recipe.js';

const BASE = 'http://a.test/d/';

function find(body, name = 'page', type = '') {
  const found = scan({ body: Buffer.from(body), type, name, base: BASE });
  const urls = linksOf(found).flatMap((link) => found.resolve(link)?.href.replace(BASE, '') ?? []);
  return [...new Set(urls)];
}

test.each([
  [`<a href="a"><A HREF='b'><a\nhref = c class=x><img alt="x>y"src=d>`, ['a', 'b', 'c', 'd']],
  ['<a href="http://b.test/a b.pdf">', ['http://b.test/a%20b.pdf']],
  ['<a href="?a=1&amp;b=2&copy=3"><a href="caf&eacute;&#46;x">', ['?a=1&b=2&copy=3', 'caf%C3%A9.x']],
  ['<a href="a#x"><a href="%61"><a href="#top"><a href=""><img src="data:image/png;base64,AA">', ['a']],
  ['<a href=a><base href="http://b.test/x/"><base href="/no/">', ['http://b.test/x/a']],
  ['<!-- <base href="/no/"> <a href=old> <script> --><a href=new>', ['http://a.test/no/', 'old', 'new']],
  ['<img srcset="a.png, b,c.png 2x,d.png 640w">', ['a.png', 'b,c.png', 'd.png']],
  [
    '<video poster=p data-src=s data-big="b.jpg" data-id=7><param value="m.mp4"><input value=hi>',
    ['p', 's', 'b.jpg', 'm.mp4'],
  ],
  [`<meta http-equiv=refresh content="0; URL='next'"><meta content="width=device-width">`, ['next']],
  [
    `<style>@import "a.css"; p{background:URL( b\\ c.png )}</style><p style="x:url(&quot;d.png&quot;)">`,
    ['a.css', 'b%20c.png', 'd.png'],
  ],
  [
    `<script>if(a<b)x=['a.jpg',"/api/list",'text/html',"a.b",'http:\\/\\/b.test\\/c']</script>`,
    ['a.jpg', 'http://a.test/api/list', 'http://b.test/c'],
  ],
  [`<script>write("<a href=\\"a.html\\"><img src='b.png'>")</script>`, ['a.html', 'b.png']],
  [`<a href="javascript:show('a.jpg')" onclick="go('b.html')">`, ['a.jpg', 'b.html']],
  [
    'See http://b.test/a, (http://b.test/b_(c)) or [x](ftp://b.test/d).',
    ['http://b.test/a', 'http://b.test/b_(c)', 'ftp://b.test/d'],
  ],
  [
    '<p>&lt;mms://b.test/a?x&amp;y&gt; www.b.test mailto:me@b.test note:this',
    ['mms://b.test/a?x&y', 'http://www.b.test/', 'mailto:me@b.test'],
  ],
  [
    '<ASX><Entry><Ref HREF = "mms://b.test/a"/><EntryRef href="b.asx"/></Entry></ASX>',
    ['mms://b.test/a', 'b.asx'],
  ],
  ['[Reference]\r\nRef1=mms://b.test/a\r\n', ['mms://b.test/a']],
  ['#EXTM3U\r\n#EXT-X-MAP:URI="i.mp4"\r\n#EXTINF:1,Song\r\nmy song.mp3\r\n', ['i.mp4', 'my%20song.mp3']],
  ['[playlist]\nFile1=a.ogg\nTitle1=A\nNumberOfEntries=1', ['a.ogg']],
])('finds the links in %s', (page, expected) => {
  expect(find(page)).toEqual(expected);
});

test('tells a kind by its type or its name', () => {
  expect(find('a.mp3\nb', 'list.m3u')).toEqual(['a.mp3', 'b']);
  expect(find('a.mp3\nb', 'list', 'audio/x-mpegurl')).toEqual(['a.mp3', 'b']);
  expect(find('new URL(link); load("a.js")', 'app.js')).toEqual(['a.js']);
});

test.each([
  ['UTF-16 with a mark', Buffer.from('\ufeff<a href="é">', 'utf16le'), '', '%C3%A9'],
  ['UTF-16 without', Buffer.from('<a href="é">', 'utf16le').swap16(), '', '%C3%A9'],
  ['unmarked windows-1252', Buffer.from('<a href="\xe9\x80">', 'latin1'), '', '%C3%A9%E2%82%AC'],
  [
    'KOI8-R by header',
    Buffer.from('<a href="\xd1?\xd1">', 'latin1'),
    'text/html; charset=koi8-r',
    '%D1%8F?%D1',
  ],
  [
    'Shift JIS by meta',
    Buffer.from('<meta charset=sjis><a href="\x95\x5c?\x95\x5c">', 'latin1'),
    '',
    '%E8%A1%A8?%95%5C',
  ],
  ['a charset that is none', Buffer.from('<a href="é">'), 'text/html; charset=nonsense', '%C3%A9'],
])('reads %s', (_name, bytes, type, expected) => {
  expect(find(bytes, 'page', type)).toEqual([expected]);
});

const scraps = [
  '<a ',
  'href=',
  '"',
  "'",
  '>',
  'url(',
  ')',
  '\\',
  'http://',
  'a.jpg',
  '<script>',
  '<!--',
  'srcset=',
  ',',
  ' ',
  '&',
  '%',
];

test('any page gives matches that lie inside it, and a link before the rubbish is found', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...scraps), maxLength: 40 }), (rubbish) => {
      const page = `<a href="first">${rubbish}`;
      const { matches } = scan({ body: Buffer.from(page), type: '', name: '', base: BASE });
      expect(matches.every(({ start, end }) => start < end && end <= page.length)).toBe(true);
      expect(find(page)[0]).toBe('first');
    }),
  );
});

test('reads a recipe as people type it', () => {
  const [first, second] = parseRecipe("- Spider: '(?i)\\.asx$'\n  depth: -1\n- {dump: 1.10, depth: 2}", 'r');
  expect(first).toMatchObject({ spider: [/\.asx$/i], depth: Infinity });
  expect(second).toMatchObject({ dump: [/1.10/], depth: 2 });
});

test.each([
  ['', 'r:1: expected a list'],
  ['fetch: x', 'r:1: expected a list'],
  ['- fetch: x\n- fecth: y', 'r:2: unknown key "fecth". Did you mean "fetch"?'],
  ['- fetch: x\n  depth: 0', 'r:2: depth: expected 1 or more, or -1'],
  ["- fetch: '('", 'r:1: "(" is not a regular expression'],
  ['- fetch: "\\.x"', 'single quotes'],
  ['- fetch: [a-z]', 'single quotes'],
  ['- depth: 2', 'r:1: expected a rule with spider, fetch or dump'],
])('refuses the recipe %j', (text, message) => {
  expect(() => parseRecipe(text, 'r')).toThrow(message);
});
