import * as runtime from '@glossa/core/runtime';
import { describe, expect, test } from 'vitest';
import * as core from '../src/index.ts';
import { precompile } from '../src/precompile.ts';
import cases from './cases/messages.json';

const stored = (messages, onError) => JSON.parse(JSON.stringify(precompile(messages, { onError })));

describe.each([
  ['source text', core, (messages) => messages],
  ['precompiled, with the parser', core, stored],
  ['precompiled, without the parser', runtime, stored],
])('%s', (_, { createTranslator }, prepare) => {
  test.each(cases)('$name', (row) => {
    const codes = new Set();
    const onError = (error) => codes.add(error.code);
    const t = createTranslator({
      locale: row.locale,
      messages: prepare(row.messages, onError),
      fallbacks: row.fallbacks?.map((each) => ({ ...each, messages: prepare(each.messages) })),
      timeZone: row.timeZone,
      onError,
    });
    const outputs = {
      text: t(row.key, row.values),
      rich: t.rich(row.key, row.values),
      html: t.markup(row.key, { ...row.values, b: (html) => `<b>${html}</b>` }),
    };
    for (const form of Object.keys(outputs).filter((form) => form in row)) {
      expect(outputs[form]).toEqual(row[form]);
    }
    expect([...codes]).toEqual(row.error ? [row.error] : []);
  });
});
