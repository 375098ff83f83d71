import type { Binding } from '../syntax/bind-names.ts';
import { isMember, type Node, nameOf, propertyName } from '../syntax/node.ts';
import { COMPONENT_BODY } from '../syntax/parse-source.ts';
import { addSource, type Lowering } from './builder.ts';
import { dynamicRequests } from './dynamic-request.ts';
import { EVERY_EXPORT, type Expression, type Import, type Request } from './expression.ts';
import { decoratedComponent, hasEffect, isOwnComponent } from './has-effect.ts';
import { shapeOf } from './shape.ts';
import type { Summary } from './summary.ts';

/** Names that auto-import plugins provide without an import statement. */
const AUTO_IMPORTED = /^(useTranslations|getTranslations)$/;

/** Reads what a module imports and exports, and which of its statements need which others. */
export function readModule(
  context: Lowering,
  statements: Node[],
  lineAt: (offset: number) => number,
): Summary {
  const { bindings, origins, make, lower, variableOf, summary } = context;
  summary.units = statements.map((node) => ({
    hasEffect: hasEffect(node),
    units: [],
    imports: [],
  }));

  const requestOf = (source: Node): Request => ({
    specifier: nameOf(source),
    line: lineAt(source.start),
  });

  function importValue(node: Node, origin: Import): Expression {
    const value = make('import', node, origin);
    summary.imported.push(value);
    return value;
  }

  function exportValue(node: Node, name: string, value: Expression): void {
    summary.exported.set(name, value);
    make('export', node, { name, value }, [value]);
  }

  function bindImport(local: Node, origin: Import): void {
    origins.set(local, origin);
    context.written.add(local);
    addSource(variableOf(bindings.get(local) as Binding), importValue(local, origin));
  }

  function readImport(node: Node): void {
    const specifiers = node.specifiers.filter(({ importKind }) => importKind !== 'type');
    if (specifiers.length === 0 && node.specifiers.length > 0) return;
    const isRead = ({ local }: Node): boolean => !!bindings.get(local)?.references.length;
    const isUnused = specifiers.length > 0 && !specifiers.some(isRead);
    const statement = { start: node.start, end: node.end, line: lineAt(node.start) };
    const request = { ...requestOf(node.source), statement, isUnused };
    summary.loads.push(request);
    for (const { type, imported, local } of specifiers) {
      const whole = type === 'ImportDefaultSpecifier' ? 'default' : EVERY_EXPORT;
      bindImport(local, { request, name: imported ? nameOf(imported) : whole });
    }
  }

  function readReexport(node: Node): void {
    const request = requestOf(node.source);
    summary.loads.push(request);
    if (!node.specifiers && !node.exported) summary.stars.push(request);
    for (const { local, exported, exportKind } of node.specifiers ?? [node]) {
      if (!exported || exportKind === 'type') continue;
      const origin = { request, name: local ? nameOf(local) : EVERY_EXPORT };
      summary.exports.set(nameOf(exported), origin);
      exportValue(node, nameOf(exported), importValue(node, origin));
    }
  }

  function readStatement(node: Node, index: number): void {
    if (node.directive === 'use client' || node.directive === 'use server') {
      summary.directive = node.directive;
    }
    // It has no place in the tree if it is a type.
    if (!node.parent || node.type === 'ImportDeclaration') return;
    if (node.source) readReexport(node);
    else if (node.type === COMPONENT_BODY || node.type === 'ExportDefaultDeclaration') {
      summary.exports.set('default', index);
      exportValue(node, 'default', lower(node.declaration ?? node));
    } else if (node.type === 'ExportNamedDeclaration' && !node.declaration) {
      for (const { local, exported, exportKind } of node.specifiers) {
        if (exportKind !== 'type') exportVariable(nameOf(exported), local);
      }
    } else lower(node);
    const component = decoratedComponent(node);
    const declared = component && bindings.get(component)?.identifier;
    const unit = summary.units[index];
    if (unit && declared && !origins.has(declared) && isOwnComponent(declared)) {
      unit.hasEffect = false;
      summary.units[declared.unit]?.units.push(index);
    }
  }

  function exportVariable(name: string, identifier: Node): void {
    const binding = bindings.get(identifier);
    if (!binding) return;
    context.read.add(identifier);
    summary.exports.set(name, origins.get(binding.identifier) ?? binding.identifier.unit);
    exportValue(identifier, name, variableOf(binding));
  }

  /** What a namespace or a component exports, others can read and set. In Svelte, it is a prop. */
  function shareVariable(binding: Binding, statement: Node): void {
    const variable = variableOf(binding);
    const { identifier } = binding;
    const isLet = statement.declaration?.kind === 'let';
    const props = isLet && context.file.endsWith('.svelte') && variable.owner?.parameters[0];
    const name = context.text(identifier, nameOf(identifier));
    variable.sources.forEach(context.giveAway);
    addSource(variable, props ? context.get(identifier, props, name) : context.unknown(identifier));
  }

  /** A read or a write that was not understood may do anything. */
  function closeVariable(binding: Binding): void {
    const { identifier, references, writes } = binding;
    const variable = variableOf(binding);
    const origin = origins.get(identifier);
    const statement = writes.map(exportAround).find(Boolean);
    if (statement?.parent.type === 'Program') exportVariable(nameOf(identifier), identifier);
    else if (statement) shareVariable(binding, statement);
    const isExposed = references.some(
      ({ parent }) => parent.type === 'ExportSpecifier' && parent.parent.parent.type !== 'Program',
    );
    if (isExposed || !writes.every((node) => context.written.has(node))) {
      addSource(variable, context.unknown(identifier));
    }
    for (const { unit } of writes) {
      if (unit !== identifier.unit) summary.units[identifier.unit]?.units.push(unit);
    }
    for (const reference of references) {
      if (!context.read.has(reference)) make('unknown', reference, {}, [variable]);
      const unit = summary.units[reference.unit];
      if (origin) unit?.imports.push(narrow(origin, reference));
      else if (reference.unit !== identifier.unit) unit?.units.push(identifier.unit);
    }
  }

  function readLoader({ node, args, loaded }: Lowering['loaders'][number]): void {
    const requests = dynamicRequests(node, args.map(shapeOf));
    const modules = requests.map((request) => {
      const origin = { request, name: EVERY_EXPORT };
      summary.units[node.unit]?.imports.push(origin);
      return importValue(node, origin);
    });
    const isFollowed = loaded && !requests.some(({ globs }) => globs);
    for (const module of modules) {
      if (isFollowed) module.uses.push(loaded);
      else context.giveAway(module);
    }
    // Of several specifiers, one may be computed and have no request.
    if (!isFollowed || modules.length !== 1 || args[0]?.kind !== 'text') {
      loaded?.parts.push(context.unknown(node));
    } else loaded.parts.push(...modules);
  }

  for (const node of context.landmarks) if (node.type === 'ImportDeclaration') readImport(node);
  for (const { moduleReference: target, id } of statements.filter(({ parent }) => parent)) {
    if (target?.type !== 'TSExternalModuleReference') continue;
    const request = requestOf(target.expression);
    summary.loads.push(request);
    bindImport(id, { request, name: EVERY_EXPORT });
  }
  for (const node of context.globals.filter((global) => AUTO_IMPORTED.test(nameOf(global)))) {
    const request = { specifier: '@glossa/core', line: lineAt(node.start) };
    origins.set(node, { request, name: nameOf(node) });
  }
  statements.forEach(readStatement);
  new Set(bindings.values()).forEach(closeVariable);
  context.loaders.forEach(readLoader);
  return summary;
}

/** `icons.Star` needs one export of `import * as icons`, not all. */
function narrow(origin: Import, reference: Node): Import {
  const { parent } = reference;
  const isRead = origin.name === EVERY_EXPORT && isMember(parent) && parent.object === reference;
  return isRead ? { ...origin, name: propertyName(parent) ?? EVERY_EXPORT } : origin;
}

/** The `export const …` or `export function …` that declares this identifier. */
function exportAround(identifier: Node): Node | undefined {
  let node = identifier;
  while (/^(Variable|Property$|RestElement$)|Pattern$/.test(node.parent.type)) node = node.parent;
  if (node.parent.id === identifier && node === identifier) node = node.parent;
  return node.parent?.declaration === node && node.parent.type === 'ExportNamedDeclaration'
    ? node.parent
    : undefined;
}
