import { formatMessage } from '@glossa/core';
import { expect, test } from 'vitest';
import { withOptionalChoices } from './optional-choices.ts';

const SOURCE = '{name} has {n, plural, other {#}}';

test('a choice by a value that the source lacks shows `other` without it', () => {
  const message = withOptionalChoices(
    "<b>{gender, select, female {Ona '{'} other {On {size, plural, one {mały} other {duży}}}}</b> {name}",
    SOURCE,
  );
  const format = (values) => formatMessage(message, { name: 'A', ...values }, { strict: true });
  expect([{}, { gender: 'female' }, { gender: 'male', size: 1 }].map(format)).toEqual([
    'On duży A',
    'Ona { A',
    'On mały A',
  ]);
});

test.each([
  '{n, plural, other {x}}',
  '{m, plural, other {#}}',
  '{nmae} {nmae, select, other {x}}',
  '{g, select, undefined {a} other {b}}',
  '{g, select, broken',
])('%s stays as it is', (translation) => {
  expect(withOptionalChoices(translation, SOURCE)).toBe(translation);
});
