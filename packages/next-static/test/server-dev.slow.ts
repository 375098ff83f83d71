import { describe } from 'vitest';
import { testCookieBehaviour } from './cookie-behaviour.ts';
import { testFolderBehaviour } from './folder-behaviour.ts';
import { cookieApp, folderApp, useServer } from './served-app.ts';

describe('next dev with locale URLs', () => {
  testFolderBehaviour(useServer('dev', () => folderApp('folder-dev')));
});

describe('next dev with no locale in the URL', () => {
  testCookieBehaviour(useServer('dev', () => cookieApp('cookie-dev')));
});
