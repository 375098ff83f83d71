import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { afterAll, expect, onTestFinished } from 'vitest';

export const PATIENCE = { timeout: 30_000 };
export const MESSAGE_FILE = /\/messages\/[\w-]+\/\d+\.js/;

const browser = await launchBrowser();
afterAll(() => browser.close());

const markersIn = (text) => [...new Set(text.match(/(?<=«)[\w-]+ [\w.]+(?=»)/g))].sort();

/** Runs in the page: notes `lang` and the text after each change, as a frame would show them. */
function recordFrames() {
  globalThis.shown = [];
  const record = () => {
    const text = document.querySelector('#app')?.textContent;
    if (text) globalThis.shown.push({ lang: document.documentElement.lang, text });
  };
  const channel = new MessageChannel();
  channel.port1.onmessage = record;
  const changes = { subtree: true, childList: true, characterData: true };
  new MutationObserver(() => channel.port2.postMessage(0)).observe(document, changes);
}

/** A new visitor, with all that their browser is sent and all that it shows in `#app`. */
export async function newVisitor(locale = 'en-US') {
  const context = await browser.newContext({ locale });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  await page.addInitScript(recordFrames);
  const problems = watchProblems(page);
  const requests = [];
  let bodies = [];
  page.on('request', (request) => requests.push(request.url()));
  page.on('response', (response) => bodies.push(response.text().catch(() => '')));
  const text = () => page.textContent('#app', { timeout: 1000 }).catch(() => '');
  return {
    page,
    problems,
    requests,
    shows: (wanted) =>
      expect.poll(async () => [await text(), ...problems].join('\n'), PATIENCE).toContain(wanted),
    /** The markers that have arrived since the last call. */
    async received() {
      const arrived = bodies;
      bodies = [];
      return markersIn((await Promise.all(arrived)).join());
    },
    /** Holds requests back, as a slow network does, until `release` is called. */
    async hold(pattern) {
      const gate = Promise.withResolvers();
      const held = [];
      await page.route(pattern, (route) => {
        held.push(route.request().url());
        return gate.promise.then(() => route.continue());
      });
      return {
        release: gate.resolve,
        isHeld: () => expect.poll(() => held.length, PATIENCE).toBeGreaterThan(0),
      };
    },
    /** No frame had a key, two languages, or a language other than that of `<html lang>`. */
    async expectCleanFrames() {
      const frames = await page.evaluate('globalThis.shown');
      expect(frames.length).toBeGreaterThan(0);
      for (const { lang, text } of frames) {
        expect(text.replaceAll(new RegExp(`«${lang} [\\w.]+»`, 'g'), '')).not.toMatch(/«|\w\.\w/);
      }
    },
  };
}
