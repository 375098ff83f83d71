import type { Project, Usage } from '@glossa/compiler';
import { type KeyReference, sliceEntries } from '@glossa/compiler/internal';
import type { Island } from '../islands/island-messages.ts';

const OR_BELOW = '(?:\\..*)?';

/** Pieces of a key, with anything between them. */
function joinPieces(pieces: string[]): string {
  return pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('.*');
}

function reachOf({ key, rest = [], kind }: KeyReference): string {
  return joinPieces([key, ...rest]) + (kind === 'raw' ? OR_BELOW : '');
}

function anyOf(patterns: string[]): string {
  return `^(?:${[...new Set(patterns)].join('|')})$`;
}

/** The source of the server module that holds an island's messages in every locale. */
export function islandModule(project: Project, usage: Usage): string {
  const { locales, keep } = project.config;
  const kept = keep.map((pattern) => joinPieces(pattern.split('*')) + OR_BELOW);
  const island = {
    entries: Object.fromEntries(
      locales.map((locale) => [locale, sliceEntries(project, locale, usage)]),
    ),
    reach: anyOf([...usage.references.map(reachOf), ...kept]),
    rawReach: anyOf(usage.references.filter(({ kind }) => kind === 'raw').map(reachOf)),
    listReach: anyOf(
      usage.references.filter(({ kind }) => kind === 'raw' || kind === 'passed').map(reachOf),
    ),
  } satisfies Record<keyof Island, unknown>;
  return `export default JSON.parse(${JSON.stringify(JSON.stringify(island))});`;
}
