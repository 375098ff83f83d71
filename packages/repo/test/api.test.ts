import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apiReport } from '../src/api-report.ts';
import { mustRun, root, workspacePackages } from '../src/workspace.ts';

const libraries = workspacePackages().filter(
  (each) => !each.private && each.name !== '@glossa/cli',
);

test.each(libraries)('the API of $name is the reported one', async (each) => {
  await expect(apiReport(each)).toMatchFileSnapshot(join(each.folder, 'api.md'));
});

test('the commands and flags of @glossa/cli are the reported ones', async () => {
  const cli = workspacePackages().find(({ name }) => name === '@glossa/cli');
  const help = (...args) =>
    mustRun(process.execPath, [join(cli.folder, cli.bin.glossa), ...args, '--help']);
  const terms = (text) =>
    Array.from(text.matchAll(/^ {2}(\S.*?)(?: {2}|$)/gm), (match) => match[1]);
  const commands = terms(help().split('Commands:')[1].split('\n\n')[0]).filter(
    (term) => !term.startsWith('help'),
  );
  const sections = ['', ...commands].map((usage) => {
    const flags = terms(help(...usage.split(' ', usage ? 1 : 0))).filter((term) =>
      term.startsWith('-'),
    );
    return `${`## glossa ${usage}`.trim()}\n\n${flags.map((flag) => `- \`${flag}\``).join('\n')}`;
  });
  const report = [
    '# The public API of @glossa/cli',
    'Generated, and compared by the tests.',
    ...sections,
  ];
  await expect(`${report.join('\n\n')}\n`).toMatchFileSnapshot(join(root, 'packages/cli/api.md'));
});
