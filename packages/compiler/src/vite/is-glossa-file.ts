import { existsSync, readFileSync } from 'node:fs';

/** Whether a file is in the `dist` of one of Glossa's own packages, installed or linked. */
export function isGlossaFile(file: string): boolean {
  const [, folder] = /^(.*)[\\/]dist[\\/]/.exec(file) ?? [];
  const manifest = `${folder}/package.json`;
  return (
    !!folder && existsSync(manifest) && /"name":\s*"@glossa\//.test(readFileSync(manifest, 'utf8'))
  );
}
