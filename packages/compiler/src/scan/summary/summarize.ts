import { lineFinder } from '../../formats/line-finder.ts';
import { bindNames } from '../syntax/bind-names.ts';
import { dottedName, isMember, type Node, nameOf, propertyName } from '../syntax/node.ts';
import { COMPONENT_BODY, parseSource } from '../syntax/parse-source.ts';
import { dynamicRequests } from './dynamic-request.ts';
import { createFlowReader, exportAround } from './flow-reader.ts';
import { decoratedComponent, hasEffect, isOwnComponent } from './has-effect.ts';
import { createShapeReader, type FileContext } from './shape-reader.ts';
import { EVERY_EXPORT, type Import, type Request, type Step, type Summary } from './summary.ts';

const LOOKS_LIKE_T = /(^|\.)\$?t(\.(rich|markup|has|raw))?$/;
/** Names that auto-import plugins provide without an import statement. */
const AUTO_IMPORTED = /^(useTranslations|getTranslations)$/;

export function emptySummary(): Summary {
  const [exports, constants] = [new Map(), new Map()];
  return { units: [], loads: [], exports, stars: [], constants, flows: [], looseCalls: [] };
}

/** Parses a file and boils it down to what the scan needs. It does not throw: see `failure`. */
export function summarize(code: string, file: string, root: string): Summary {
  const lineAt = lineFinder(code);
  try {
    return summarizeStatements(parseSource(code, file, root), lineAt);
  } catch (error) {
    const { message, position } = error as Error & { position?: number | number[] };
    const [offset] = [position].flat();
    const line = offset === undefined ? undefined : lineAt(offset);
    return { ...emptySummary(), failure: { message: message.replace(/\n.*/s, ''), line } };
  }
}

function summarizeStatements(statements: Node[], lineAt: (offset: number) => number): Summary {
  const context: FileContext = {
    ...bindNames(statements),
    origins: new Map(),
    placeOf: ({ start, end }) => ({ start, end, line: lineAt(start) }),
  };
  const shapes = createShapeReader(context);
  const { flowOf, flowInto } = createFlowReader(context, shapes);
  const summary = emptySummary();
  summary.units = statements.map((node) => ({
    hasEffect: hasEffect(node),
    units: [],
    imports: [],
  }));

  const requestOf = ({ source }: Node): Request => ({
    specifier: nameOf(source),
    line: lineAt(source.start),
  });
  const stepAt = (node: Node): Omit<Step, 'op'> => ({
    ...context.placeOf(node),
    unit: node.unit,
    next: [],
  });

  function readImport(node: Node): void {
    const specifiers = node.specifiers.filter(({ importKind }) => importKind !== 'type');
    if (specifiers.length === 0 && node.specifiers.length > 0) return;
    const isRead = ({ local }: Node): boolean => !!context.bindings.get(local)?.references.length;
    const isUnused = specifiers.length > 0 && !specifiers.some(isRead);
    const request = { ...requestOf(node), statement: context.placeOf(node), isUnused };
    summary.loads.push(request);
    for (const { type, imported, local } of specifiers) {
      const whole = type === 'ImportDefaultSpecifier' ? 'default' : EVERY_EXPORT;
      context.origins.set(local, { request, name: imported ? nameOf(imported) : whole });
    }
  }

  function readReexport(node: Node): void {
    const request = requestOf(node);
    summary.loads.push(request);
    if (!node.specifiers && !node.exported) summary.stars.push(request);
    for (const { local, exported, exportKind } of node.specifiers ?? [node]) {
      if (!exported || exportKind === 'type') continue;
      const origin = { request, name: local ? nameOf(local) : EVERY_EXPORT };
      const name = nameOf(exported);
      summary.exports.set(name, origin);
      summary.flows.push({ origin, steps: [{ op: 'export', name, ...stepAt(node) }] });
    }
  }

  function readStatement(node: Node, index: number): void {
    if (node.directive === 'use client' || node.directive === 'use server') {
      summary.directive = node.directive;
    }
    if (node.type === 'ImportDeclaration' || node.exportKind === 'type') return;
    if (node.source) readReexport(node);
    else if (node.type === COMPONENT_BODY || node.type === 'ExportDefaultDeclaration') {
      summary.exports.set('default', index);
      if (node.declaration) summary.constants.set('default', shapes.shapeOf(node.declaration));
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const { local, exported, exportKind } of node.specifiers) {
        if (exportKind !== 'type') exportVariable(nameOf(exported), local);
      }
    }
    const component = decoratedComponent(node);
    const declared = component && context.bindings.get(component)?.identifier;
    const unit = summary.units[index];
    if (unit && declared && !context.origins.has(declared) && isOwnComponent(declared)) {
      unit.hasEffect = false;
      summary.units[declared.unit]?.units.push(index);
    }
  }

  function exportVariable(name: string, identifier: Node): void {
    const declared = context.bindings.get(identifier)?.identifier;
    if (!declared) return;
    summary.exports.set(name, context.origins.get(declared) ?? declared.unit);
    if (!context.origins.has(declared)) summary.constants.set(name, shapes.shapeOf(identifier));
  }

  function readCall(node: Node): void {
    const callee = node.callee ? dottedName(node.callee) : '';
    if (LOOKS_LIKE_T.test(callee) && node.arguments[0]) {
      const key = shapes.shapeOf(node.arguments[0]);
      summary.looseCalls.push({ key, end: node.end, isRaw: callee.endsWith('.raw') });
    }
    for (const request of dynamicRequests(node, shapes)) {
      const origin = { request, name: EVERY_EXPORT };
      const isFollowed = !request.globs && node.type !== 'JSXOpeningElement';
      const steps: Step[] = isFollowed ? flowOf(node) : [{ op: 'escape', ...stepAt(node) }];
      summary.units[node.unit]?.imports.push(origin);
      summary.flows.push({ origin, steps });
    }
  }

  const isImport = ({ type }: Node): boolean => type === 'ImportDeclaration';
  context.landmarks.filter(isImport).forEach(readImport);
  statements.forEach(readStatement);
  context.landmarks.filter((node) => !isImport(node)).forEach(readCall);

  for (const { identifier, references } of new Set(context.bindings.values())) {
    const origin = context.origins.get(identifier);
    if (origin) summary.flows.push({ origin, steps: flowInto(identifier) });
    if (exportAround(identifier)?.parent.type === 'Program') {
      exportVariable(nameOf(identifier), identifier);
    }
    for (const reference of references) {
      const unit = summary.units[reference.unit];
      if (origin) unit?.imports.push(narrow(origin, reference));
      else if (reference.unit !== identifier.unit) unit?.units.push(identifier.unit);
    }
  }
  for (const node of context.globals.filter((global) => AUTO_IMPORTED.test(nameOf(global)))) {
    const request = { specifier: '@glossa/core', line: lineAt(node.start) };
    summary.flows.push({ origin: { request, name: nameOf(node) }, steps: flowOf(node) });
  }
  return summary;
}

/** `icons.Star` needs one export of `import * as icons`, not all. */
function narrow(origin: Import, reference: Node): Import {
  const { parent } = reference;
  const isRead = origin.name === EVERY_EXPORT && isMember(parent) && parent.object === reference;
  return isRead ? { ...origin, name: propertyName(parent) ?? EVERY_EXPORT } : origin;
}
