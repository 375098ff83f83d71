import { act, create } from 'react-test-renderer';
import { expect, test, vi } from 'vitest';
import { TranslationProvider, useTranslations } from '../dist/native.js';

const Text = 'Text';
function Greeting() {
  return <Text>{useTranslations().rich('hi', { b: (chunks) => <Text bold>{chunks}</Text> })}</Text>;
}

test("React Native's build renders with no DOM and no HTML element", async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.stubGlobal('IS_REACT_NATIVE_TEST_ENVIRONMENT', true);
  let tree;
  await act(async () => {
    tree = create(
      <TranslationProvider locale="en" messages={{ hi: 'Hi<br><b>you</b>' }}>
        <Greeting />
      </TranslationProvider>,
    );
  });
  expect(typeof document).toBe('undefined');
  expect(tree.toJSON().children).toEqual([
    'Hi',
    '\n',
    { type: 'Text', props: { bold: true }, children: ['you'] },
  ]);
});
