import { dottedName, type Node } from '@glossa/compiler/internal';
import { propertyValue } from '../../edit/nodes.ts';
import type { Site } from '../values.ts';
import { namespaceArgument } from './hooks.ts';
import { identify } from './identify.ts';
import { helperModule, type Rewrite } from './rewrite.ts';

/** Class components cannot call a hook. */
const MODULE = `import { «type TFunction, »useTranslations } from '@glossa/react';
«import type { Namespace } from '@glossa/core';
»import { «type ComponentType, »createElement } from 'react';
«
export interface WithTranslation<Name extends Namespace | undefined = undefined> {
  t: TFunction<Name>;
}
»
/** Gives a component the prop \`t\`. */
export function withTranslation«<Name extends Namespace | undefined = undefined>»(namespace«?: Name») {
  return «<Props extends WithTranslation<Name>>»(Component«: ComponentType<Props>») =>
    function Translated(props«: Omit<Props, 't'>») {
      return createElement(Component, { ...props, t: useTranslations(namespace) }« as unknown as Props»);
    };
}
`;

/** `withTranslation(ns)` keeps its name, in a module that the app now owns. */
export function rewriteWithTranslation(rewrite: Rewrite, site: Site): void {
  const { migration } = rewrite;
  const { source, node } = site;
  const [name, options] = node.arguments;
  migration.carry(site);
  if (propertyValue(options, 'withRef'))
    migration.leave(site, 'withRef was dropped. Pass the ref as a prop.');
  const argument = namespaceArgument(rewrite, source, name, propertyValue(options, 'keyPrefix'));
  source.discard({ start: node.callee.end, end: node.end }, `(${argument})`);
  for (const use of source.nodes) {
    const isProp =
      use.type === 'Property'
        ? use.parent.type === 'ObjectPattern' && !rewrite.hooks.has(use.parent.parent)
        : use.type === 'MemberExpression' && /props$/.test(dottedName(use.object));
    const name = isProp && String((use.key ?? use.property).name);
    const isFollowed = use.key && name && identify(migration, source, use.value as Node);
    if (name && /^(i18n|tReady)$/.test(name) && !isFollowed) {
      migration.leave(
        { source, node: use },
        'Only t is passed now. The locale is t.locale, and the store switches it.',
      );
    }
  }
  helperModule(rewrite, source, 'with-translation', MODULE);
}
