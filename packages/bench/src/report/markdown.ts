import { type Section, SKIPPED, type Table, type Target } from './section.ts';

/** A Markdown table whose columns line up in a terminal too. Figures go to the right. */
function formatTable(rows: Table): string {
  const [header = []] = rows;
  const widths = header.map((_, column) =>
    Math.max(4, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: string[]): string => {
    const cells = widths.map((width, column) =>
      column === 0 ? (row[0] ?? '').padEnd(width) : (row[column] ?? '').padStart(width),
    );
    return `| ${cells.join(' | ')} |`;
  };
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column === 0 ? '-' : ':'));
  return [header, rule, ...rows.slice(1)].map(line).join('\n');
}

export function verdict({ ratio, atMost }: Target): 'met' | 'missed' | 'skipped' {
  if (ratio === undefined) return 'skipped';
  return ratio <= atMost ? 'met' : 'missed';
}

/** A near miss gets another digit, or it would look equal to its limit. */
function formatRatio({ ratio, atMost }: Target): string {
  return ratio?.toFixed(ratio.toFixed(2) === atMost.toFixed(2) ? 3 : 2) ?? '';
}

export function formatTargets(targets: Target[]): string {
  const rows = targets.map((target) => [
    target.ratio === undefined ? `${target.name} (${SKIPPED})` : target.name,
    formatRatio(target),
    String(target.atMost),
    verdict(target).replace('missed', '**missed**'),
  ]);
  return formatTable([['Target', 'Ratio', 'At most', 'Result'], ...rows]);
}

export function formatSection({ tables, targets }: Section): string {
  return [...tables.map(formatTable), ...(targets.length > 0 ? [formatTargets(targets)] : [])].join(
    '\n\n',
  );
}
