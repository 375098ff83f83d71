import { type launchBrowser, watchProblems } from '@glossa/repo/browser';
import { assertSame } from '../harness/assert-same.ts';
import { gzipped } from '../size/bundle-page.ts';
import { type App, expectedTexts, type Page } from './content.ts';
import type { Setup } from './setup.ts';

export type Browser = Awaited<ReturnType<typeof launchBrowser>>;
type Tab = Parameters<typeof watchProblems>[0];

/** What a visitor with an empty cache downloads. Sizes are gzipped bodies. */
export interface Visit {
  /** The bytes of the home page, by URL. */
  files: Record<string, number>;
  /** The bytes once all ten pages have been seen. */
  allPages: number;
  /** Round trips until the home page's text shows. */
  trips: number;
}

const TEXTS = 'nav a, main p';
const TIMEOUT = 120_000;
const QUIET = 250;

/** The tab's traffic. Until `open` is called, a request waits for the next `release`. */
async function watchTraffic(tab: Tab, origin: string) {
  const files: Record<string, number> = {};
  const held: (() => void)[] = [];
  let [isOpen, started, running] = [false, 0, 0];
  await tab.route('**', async (route) => {
    const url = route.request().url();
    if (!url.startsWith(`${origin}/`)) return route.abort();
    started++;
    if (!isOpen && !route.request().isNavigationRequest()) {
      await new Promise<void>((resolve) => held.push(resolve));
    }
    running++;
    try {
      const response = await route.fetch({ maxRedirects: 0, timeout: TIMEOUT });
      // A file that is asked for again would come from the cache, so it counts once.
      files[url.slice(origin.length)] = gzipped(await response.text());
      await route.fulfill({ response });
    } catch {
      // The page then reports the failed request, unless it has gone.
      await route.abort().catch(() => {});
    }
    running--;
  });
  const release = (): number => held.splice(0).map((resolve) => resolve()).length;
  return {
    files,
    release,
    open(): void {
      isOpen = true;
      release();
    },
    /** Waits until the page asks for nothing more. The timer is the page's, so it waits for its scripts. */
    async settle(): Promise<void> {
      for (let before = -1; before !== started || running > 0; ) {
        before = running > 0 ? -1 : started;
        await tab.evaluate((delay) => new Promise((done) => setTimeout(done, delay)), QUIET);
      }
    },
  };
}

/** Opens the home page, follows the link to each other page, and switches the language. */
export async function visit(
  browser: Browser,
  origin: string,
  app: App,
  setup: Setup,
): Promise<Visit> {
  const tab = await browser.newPage({ locale: 'en' });
  tab.setDefaultTimeout(TIMEOUT);
  const problems = watchProblems(tab);
  const traffic = await watchTraffic(tab, origin);
  const read = (): Promise<string[]> => tab.locator(TEXTS).allTextContents();

  async function expectPage(page: Page, locale: string): Promise<void> {
    const expected = expectedTexts(app, page, locale);
    const isReady = ([selector, name, text]: string[]): boolean =>
      document.body?.dataset.page === name &&
      [...document.querySelectorAll(selector as string)].map((one) => one.textContent).join() ===
        text;
    await tab.waitForFunction(isReady, [TEXTS, page.name, expected.join()]).catch((error) => {
      problems.push(error.message);
    });
    const who = `${setup.name}, ${page.name} in ${locale}`;
    assertSame([who, ...problems].join('\n'), await read(), expected);
    if (problems.length > 0) throw new Error([who, ...problems].join('\n'));
  }

  try {
    const [home, ...others] = app.pages as [Page, ...Page[]];
    await tab.goto(origin + setup.home, { waitUntil: 'commit' });
    let trips = 1;
    const [text, deadline] = [expectedTexts(app, home, 'en').join(), Date.now() + TIMEOUT];
    while (Date.now() < deadline && problems.length === 0) {
      await traffic.settle();
      if ((await read()).join() === text) break;
      if (traffic.release() > 0) trips++;
    }
    traffic.open();
    await expectPage(home, 'en');
    await traffic.settle();
    const files = { ...traffic.files };

    for (const page of others) {
      await tab.locator('nav a').nth(app.pages.indexOf(page)).dispatchEvent('click');
      await expectPage(page, 'en');
    }
    await traffic.settle();
    const allPages = total(traffic.files);

    if (!setup.englishOnly) {
      await tab.locator('footer').getByText('de', { exact: true }).dispatchEvent('click');
      await expectPage(others.at(-1) as Page, 'de');
    }
    return { files, allPages, trips };
  } finally {
    await tab.close();
  }
}

export const total = (files: Record<string, number>): number =>
  Object.values(files).reduce((sum, bytes) => sum + bytes, 0);
