import { expect, test } from 'vitest';
import { createI18n, createLocaleStore, createTranslator } from '../index.ts';
import { installPassiveLocalization } from './install-passive-localization.ts';

const german = (messages) => createTranslator({ locale: 'de', messages, strict: true });

test('translates, leaves placeholders and unknown text alone, and can be undone', () => {
  const undo = installPassiveLocalization(
    german({
      'Save.': "Speicher''s.",
      'Hi {name}, %s': 'Hallo {name}, %s',
      Blank: '',
      menu: { a: 'A' },
    }),
  );
  const texts = ['Save.', 'Hi {name}, %s', 'Blank', 'menu', 'constructor', ''];
  const translated = texts.map((text) => text.toLocaleString());
  const isEnumerable = Object.keys(String.prototype).length > 0;
  undo();
  expect(translated).toEqual(["Speicher's.", 'Hallo {name}, %s', ...texts.slice(2)]);
  expect([isEnumerable, Object.hasOwn(String.prototype, 'toLocaleString')]).toEqual([false, false]);
});

test('follows a store', async () => {
  const store = createLocaleStore(createI18n({ messages: { en: {}, de: { Save: 'Speichern' } } }));
  const undo = installPassiveLocalization(store);
  expect('Save'.toLocaleString()).toBe('Save');
  await store.setLocale('de');
  expect('Save'.toLocaleString()).toBe('Speichern');
  undo();
});

test('lets several installs be undone in any order', () => {
  const undoFirst = installPassiveLocalization(german({ One: 'Eins', Two: 'Alt' }));
  const undoSecond = installPassiveLocalization(german({ Two: 'Zwei' }));
  expect(['One', 'Two'].toLocaleString()).toBe('Eins,Zwei');
  undoFirst();
  undoFirst();
  expect(['One', 'Two'].toLocaleString()).toBe('One,Zwei');
  undoSecond();
  expect('Two'.toLocaleString()).toBe('Two');
});
