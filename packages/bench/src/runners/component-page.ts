import { createElement, type ReactElement, type ReactNode } from 'react';
import type { Values } from '../workload/workload.ts';
import type { Translate } from './runner.ts';

/** A library's hook. A page's messages are in the namespace `list`. */
type Hook = (namespace: string) => Translate & { rich: Translate };

interface Item {
  name: string;
  count: number;
}

const a = (children: ReactNode): ReactElement => createElement('a', null, children);
const b = (children: ReactNode): ReactElement => createElement('b', null, children);

function Row({ item: { name, count }, useT }: { item: Item; useT: Hook }): ReactElement {
  const t = useT('list');
  return createElement(
    'li',
    null,
    t('plain') as string,
    t('plural', { count }) as string,
    t.rich('rich', { name, a, b }) as ReactNode,
  );
}

/** A list whose rows each ask the hook for `t`, and show plain text, a plural and rich text. */
export function componentPage(useT: Hook, values?: Values): ReactElement {
  const { rows } = values as { rows: Item[] };
  const items = rows.map((item, key) => createElement(Row, { key, item, useT }));
  return createElement('ul', null, items);
}
