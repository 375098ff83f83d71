import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '@glossa/repo/workspace';
import { drawChart } from './chart.ts';
import { describeMachine } from './machine.ts';
import { formatSection } from './markdown.ts';
import type { Section } from './section.ts';

const PAGE = 'docs/performance.md';
const CHART = 'docs/performance.svg';

function replaceBlock(page: string, name: string, content: string): string {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`${PAGE} needs ${open} and then ${close}.`);
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`;
}

/** Replaces the generated blocks of the sections that ran, and gives the files that it wrote. */
export function writeDocs(sections: Map<string, Section>): string[] {
  let page = replaceBlock(readFileSync(join(root, PAGE), 'utf8'), 'machine', describeMachine());
  for (const [name, section] of sections) page = replaceBlock(page, name, formatSection(section));
  const panels = [...sections.values()].flatMap((section) => section.panels ?? []);
  const files = { [PAGE]: page, ...(panels.length > 0 && { [CHART]: drawChart(panels) }) };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  return Object.keys(files);
}
