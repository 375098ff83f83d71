import { createElement, type ReactElement, type ReactNode } from 'react';
import type { Call, Values } from '../workload/workload.ts';
import type { Translate } from './runner.ts';

/** The calls of one component: plain text, a plural and rich text. */
type Calls = [Call, Call, Call];

/** What a library's hook gives. */
type Translator = Translate & { rich: Translate };

const TAGS = {
  a: (children: ReactNode) => createElement('a', null, children),
  b: (children: ReactNode) => createElement('b', null, children),
};

function Row({ calls, useT }: { calls: Calls; useT: () => Translator }): ReactElement {
  const [plain, plural, rich] = calls;
  const t = useT();
  return createElement(
    'li',
    null,
    t(plain.key) as string,
    t(plural.key, plural.values) as string,
    t.rich(rich.key, { name: rich.values?.name, a: TAGS.a, b: TAGS.b }) as ReactNode,
  );
}

/** A list with a component for each three calls. Each component asks the hook for its `t`. */
export function componentPage(useT: () => Translator, values?: Values): ReactElement {
  const { rows } = values as { rows: Calls[] };
  const items = rows.map((calls, key) => createElement(Row, { key, calls, useT }));
  return createElement('ul', null, items);
}
