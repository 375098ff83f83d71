import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import { globSync } from 'tinyglobby';
import { parse } from 'yaml';

export const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies'] as const;

export interface Manifest
  extends Partial<Record<(typeof DEPENDENCY_FIELDS)[number], Record<string, string>>> {
  name?: string;
  version?: string;
  type?: string;
  scripts?: Record<string, string>;
  workspaces?: string[] | { packages?: string[] };
}

/** A folder with a `package.json`. */
export interface Package {
  folder: string;
  manifest: Manifest;
  dependencies: Set<string>;
}

/** A monorepo's own package, and those of its members. */
export interface Workspace {
  top: Package;
  members: Package[];
}

export function readPackage(folder: string): Package | undefined {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return undefined;
  const text = readFileSync(path, 'utf8');
  try {
    const manifest: Manifest = JSON.parse(text.replace(/^\ufeff/, '')) ?? {};
    const names = DEPENDENCY_FIELDS.flatMap((name) => Object.keys(manifest[name] ?? {}));
    return { folder, manifest, dependencies: new Set(names) };
  } catch (error) {
    throw new ProjectError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
}

function memberPatterns(folder: string): string[] | undefined {
  const path = join(folder, 'pnpm-workspace.yaml');
  try {
    const listed = existsSync(path) && parse(readFileSync(path, 'utf8'))?.packages;
    if (Array.isArray(listed)) return listed.map(String);
  } catch (error) {
    throw new ProjectError(`${path} is not valid YAML: ${(error as Error).message}`);
  }
  const workspaces = readPackage(folder)?.manifest.workspaces;
  return Array.isArray(workspaces) ? workspaces : workspaces?.packages;
}

/** The monorepo whose top or member a folder is. */
export function findWorkspace(start: string): Workspace | undefined {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    const patterns = memberPatterns(folder);
    if (!patterns) continue;
    const members = globSync(
      patterns.map((pattern) => `${pattern.replace(/\/$/, '')}/package.json`),
      { cwd: folder, ignore: ['**/node_modules/**'] },
    )
      .sort()
      .flatMap((path) => readPackage(resolve(folder, dirname(path))) ?? []);
    const top = readPackage(folder) ?? { folder, manifest: {}, dependencies: new Set() };
    const isPart = folder === start || members.some((member) => member.folder === start);
    return isPart ? { top, members } : undefined;
  }
  return undefined;
}

/** The workspace's packages that one of them uses, directly or through others. */
export function packagesUsedBy(user: Package, workspace: Workspace | undefined): Package[] {
  const found = new Set([user]);
  for (const { dependencies } of found) {
    for (const member of workspace?.members ?? []) {
      const isOther = member.folder !== user.folder;
      if (isOther && dependencies.has(member.manifest.name ?? '')) found.add(member);
    }
  }
  return [...found].slice(1);
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder + sep);
}
