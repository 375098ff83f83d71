import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '@glossa/repo/workspace';

export const page = ['guides', 'reference']
  .map((part) => readFileSync(join(root, 'docs', part, 'next.md'), 'utf8'))
  .join('\n');
export const [withPlugin, byHand] = page.split('\n## Without the plugin').map(filesIn);

/** The code blocks that name a file, in their first line or in the line before them. */
function filesIn(text) {
  const blocks = text.matchAll(/(?:`([^`\n]+)`:\n\n```json\n|```tsx?\n\/\/ (\S+)\n)(.*?)```/gs);
  return Object.fromEntries([...blocks].map(([, json, code, body]) => [json ?? code, body]));
}
