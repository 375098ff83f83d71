import type { Problem, Project } from '@glossa/compiler';
import { Changes } from '../edit/changes.ts';
import { openSource } from '../edit/source.ts';
import { findText } from './find-text.ts';
import { plainText } from './parts.ts';
import { detectRendering, listMarkupFiles } from './text-files.ts';

const LONGEST_EXCERPT = 60;
const REMEDY = 'run "glossa extract --text", or put a glossa-ignore comment on the line above';

/** Reports the text in markup that no message holds, if the config asks for that. */
export async function checkText(project: Project): Promise<Problem[]> {
  const severity = project.config.check['hardcoded-text'] ?? 'off';
  if (severity === 'off') return [];
  const { spacingOf } = detectRendering(project.root);
  const changes = new Changes(project.root);
  return (await listMarkupFiles(project)).flatMap((file) => {
    // The scan reports a file that does not parse.
    const source = openSource(changes, file);
    if (!source) return [];
    const { found, doubts } = findText(source, spacingOf(file));
    const texts = found.map(({ start, parts }) => {
      const text = plainText(parts).replace(/\s+/g, ' ').trim();
      const excerpt = text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
      return { start, advice: `${JSON.stringify(excerpt)} is not translated; ${REMEDY}` };
    });
    return [...texts, ...doubts.map(({ start, advice }) => ({ start, advice: `this ${advice}` }))]
      .sort((a, b) => a.start - b.start)
      .map(({ start, advice: message }) => {
        const line = source.code.slice(0, start).split('\n').length;
        return { code: 'hardcoded-text', severity, file, line, message };
      });
  });
}
