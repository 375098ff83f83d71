import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '@glossa/repo/workspace';

export interface Page {
  /** From the repository's root. */
  path: string;
  /** The text outside code. */
  prose: string;
  anchors: string[];
  blocks: { language: string; code: string; line: number }[];
}

const BLOCK = /^```(.*)\n([\s\S]*?)^```$/gm;

/** The anchor that GitHub gives a heading. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
}

/** Every page of the manual, and each README. */
export function readPages(): Page[] {
  const patterns = [
    'README.md',
    'docs/**/*.md',
    '.github/*.md',
    '{packages,examples}/*/{README,SKILL}.md',
  ];
  return globSync(patterns, { cwd: root }).map((path) => {
    const text = readFileSync(join(root, path), 'utf8');
    const prose = text.replace(BLOCK, '');
    return {
      path,
      prose: prose.replace(/(`+).*?\1/g, 'code'),
      anchors: Array.from(prose.matchAll(/^#+ (.*)/gm), ([, heading = '']) => anchorOf(heading)),
      blocks: Array.from(text.matchAll(BLOCK), ({ 1: language = '', 2: code = '', index }) => ({
        language,
        code,
        line: text.slice(0, index).split('\n').length,
      })),
    };
  });
}
