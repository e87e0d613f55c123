// Each state of the page, at the width of a phone and of a desktop.
import { findProgram } from '@myshell/lib/programs';
import { onCleanup } from '@myshell/test/cleanup';
import { eventually } from '@myshell/test/eventually';
import { chromium } from 'playwright-core';
import { serve, serviceBox, supervise } from './services.js';

const SCREENS = [
  { viewport: { width: 390, height: 500 }, colorScheme: 'light' },
  { viewport: { width: 1280, height: 500 }, colorScheme: 'dark' },
];

/** Runs in the page. Gives the least contrast of any text with the background. */
function leastContrast() {
  const { document, getComputedStyle } = globalThis;
  const luminance = (color) => {
    const linear = color.match(/[\d.]+/g).map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05;
  };
  const ground = luminance(getComputedStyle(document.querySelector('.notice')).backgroundColor);
  const texts = [...document.querySelectorAll('th, td, span, p')];
  const inks = texts.map((text) => luminance(getComputedStyle(text).color));
  return Math.min(...inks.map((ink) => Math.max(ink / ground, ground / ink)));
}

test('the page says what is pending, what failed, and since when it is out of date', async () => {
  const box = serviceBox();
  const long = 'a-service-whose-name-is-much-too-long-for-any-phone';
  const [deaf] = await Promise.all([
    supervise(box, 'deaf', { run: "trap '' TERM; : >ready; exec sleep 300" }),
    supervise(box, 'logged', { 'log/run': 'exec cat', 'log/down': '' }),
    supervise(box, long),
    supervise(box, 'off', { down: '' }),
    supervise(box, 'unsupervised').then(({ kill }) => kill()),
  ]);
  await eventually(() => box.read('sv/deaf/ready'));
  const site = await serve(box);
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  const browser = await chromium.launch({ executablePath: findProgram('chromium'), args, env: box.env });
  onCleanup(() => browser.close());
  const pages = await Promise.all(SCREENS.map((screen) => browser.newPage(screen)));
  const onEach = (check) => Promise.all(pages.map((page) => eventually(() => check(page))));
  const shows = (name, text) =>
    onEach(async (page) => expect(await page.getByRole('row', { name }).innerText()).toMatch(text));
  const isInView = async (page, element) => {
    const { x, y, width } = await element.boundingBox();
    return x >= 0 && y >= 0 && x + width <= page.viewportSize().width;
  };

  await onEach((page) => page.goto(site.url));
  await shows(/^logged/, /up.*Its logger is down/s);
  await onEach(async (page) => {
    for (const part of await page.locator('.name, tbody .state, button').all())
      expect(await isInView(page, part)).toBe(true);
  });

  await pages[0].getByRole('button', { name: 'Restart deaf' }).click();
  await shows(/^deaf/, 'restarting…');
  await shows(/^deaf/, new RegExp(`did not restart.*Pid ${deaf.pid()} still runs`, 's'));
  await onEach(async (page) => expect(await page.evaluate(leastContrast)).toBeGreaterThan(4.5));
  await box.myshell('svctl', 'kill', 'deaf');
  await shows(/^deaf/, /^deaf\s+up\b/);

  site.server.kill();
  await site.server;
  await onEach(async (page) => {
    await page.evaluate('scrollTo(0, 9999)');
    const notice = page.getByRole('alert');
    expect(await notice.innerText({ timeout: 100 })).toMatch(
      /^Out of date since .*\d:\d\d.*Start "svctl serve"/,
    );
    expect(await isInView(page, notice)).toBe(true);
    expect(await page.locator('button:enabled').count()).toBe(0);
  });

  await serve(box, '--port', String(site.port));
  await onEach(async (page) => expect(await page.getByRole('alert').innerText()).toContain('another token'));
  await onEach(async (page) => {
    await page.reload();
    expect(await page.getByRole('alert').innerText()).toMatch(/token in this address is missing or old/);
  });
});
