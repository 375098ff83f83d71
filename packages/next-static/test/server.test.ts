import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { testCookieBehaviour } from './cookie-behaviour.ts';
import { at, testFolderBehaviour, testFolderCaching } from './folder-behaviour.ts';
import { markersIn } from './sample-app.ts';
import { cookieApp, folderApp, useServer } from './served-app.ts';
import { testNavigation } from './site-behaviour.ts';

function testScripts(site) {
  test('has no text and no parser in any script', () => {
    const scripts = globSync(join(site().folder, '.next/static/**/*.js'))
      .map((file) => readFileSync(file, 'utf8'))
      .join('');
    expect(scripts).toContain('missing-message');
    expect(markersIn(scripts)).toEqual([]);
    expect(scripts).not.toContain('selectordinal');
  });
}

describe('next start with locale URLs', () => {
  const site = useServer('start', () => folderApp('folder-start'));
  testNavigation(site, at);
  testFolderBehaviour(site);
  testFolderCaching(site);
  testScripts(site);
});

describe('next start with no locale in the URL', () => {
  const site = useServer('start', () => cookieApp('cookie-start'));
  testCookieBehaviour(site);
  testScripts(site);
});
