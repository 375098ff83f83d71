import { checkMessage, findQuoted } from '../check/check-message.ts';
import { compareMessages } from '../check/compare-messages.ts';
import { messageShape } from '../check/message-shape.ts';
import type { Report } from '../check/report.ts';
import type { Problem } from '../problem.ts';
import { checkSyntax } from '../project/find-broken.ts';
import type { Project } from '../project/project.ts';
import { applySeverities, finding } from '../project/severities.ts';
import type { ReturnedRow } from './read-exchange-files.ts';

/** Finds what `check` would say of a translation once it was in the catalog. */
export function checkTranslation({ config }: Project, row: ReturnedRow, source: string): Problem[] {
  const { key, line, locale, translation: message } = row;
  const entry = { key, line, message, file: row.origin };
  const broken = checkSyntax(entry, locale);
  if (broken) return [broken];

  const problems: Problem[] = [];
  const report: Report = (code, text) => problems.push(finding(code, text, entry, locale));
  const shape = messageShape(message);
  checkMessage(shape, locale, config, report);
  if (!checkSyntax({ key, message: source }, config.defaultLocale)) {
    const quoted = findQuoted(shape);
    if (quoted.size > 0) {
      const cause = `an apostrophe turns ${[...quoted.values()].join(', ')} into text`;
      report('quoted-placeholder', `${cause}; write '' or ’ for an apostrophe`);
    }
    compareMessages(shape, messageShape(source), config.defaultLocale, quoted, report);
  }
  return applySeverities(problems, config);
}
