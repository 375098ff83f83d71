import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const out = join(import.meta.dirname, '../out');
const files = readdirSync(out, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
const read = (chosen) => chosen.map((file) => readFileSync(join(out, file), 'utf8')).join('');
const scripts = read(files.filter((file) => file.endsWith('.js')));

/** All that a visitor to a page can be sent: its HTML, its payloads, and any script of the site. */
const sentFor = (path) =>
  scripts +
  read([
    `${path}.html`,
    `${path}.txt`,
    ...files.filter((file) => file.startsWith(`${path}/__next.`) && file.endsWith('.txt')),
  ]);

// A marker for each way that a message is written, and for the page that it belongs to.
const MARKERS = {
  defined: [
    'Work out your fare',
    'Calcula tu tarifa',
    'Berechne deinen Fahrpreis',
    'احسب أجرة رحلتك',
  ],
  colocated: ['Earplugs and an eye mask', 'Tapones y antifaz', 'Ohrstöpsel', 'سدادات للأذن'],
  lazy: ['middle of the carriage', 'centro del vagón', 'Mitte des Wagens', 'منتصف العربة'],
  about: ['The slow way', 'El camino lento', 'Der langsame Weg', 'الطريق البطيء'],
  otherJourney: ['Cross the Øresund', 'Cruza el Øresund', 'über den Øresund', 'مضيق أوريسند'],
};

test.each([
  ['journeys/alps', ['Work out your fare']],
  ['es/viajes/alpes', ['Calcula tu tarifa']],
  ['ar/رحلات/الساحل', ['احسب أجرة رحلتك']],
  ['packing', ['Earplugs and an eye mask', 'middle of the carriage']],
  ['de/packliste', ['Ohrstöpsel', 'Mitte des Wagens']],
  ['es/quiénes-somos', ['El camino lento']],
  ['de', []],
])('%s carries its own text, with no source text beside a translation', (path, expected) => {
  const sent = sentFor(path);
  const markers = Object.values(MARKERS).flat();
  expect(markers.filter((marker) => sent.includes(marker))).toEqual(expected);
});

test('no ICU source and no parser is sent', () => {
  expect(sentFor('es/viajes/alpes')).not.toMatch(/\{count, plural|selectordinal/);
});
