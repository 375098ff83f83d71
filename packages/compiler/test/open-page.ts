import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { afterAll, expect, onTestFinished } from 'vitest';

/** Only the parser has this text. */
export const PARSER = 'selectordinal';
export const PATIENCE = { timeout: 30_000 };

const browser = await launchBrowser();
afterAll(() => browser.close());

/** Opens a page until the test ends. `shows` waits for a text in its `<main>`. */
export async function open(url: string) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const problems = watchProblems(page);
  const received: Promise<string>[] = [];
  page.on('response', (response) => received.push(response.text().catch(() => '')));
  await page.goto(url);
  return {
    page,
    problems,
    shows: (text: string) =>
      expect.poll(() => page.textContent('main').catch(() => ''), PATIENCE).toContain(text),
    downloaded: async () => (await Promise.all(received)).join('\n'),
  };
}
