import { formatProblem } from '../problem.ts';
import type { Project } from '../project/project.ts';
import { createScanner, type Scanner, type ScannerOptions } from '../scan/create-scanner.ts';
import { transformSource } from '../scan/transform/transform-source.ts';
import { mergeUsage, type Usage } from '../scan/usage.ts';
import { findWholeCatalogCalls } from '../slice/find-wide-calls.ts';
import { prepareProject } from './prepare-project.ts';

/** What a host knows: how to read the project, and where its log is. */
export interface BuildOptions {
  load(): Promise<Project>;
  /** Whether this is a development server. */
  dev: boolean;
  warn(text: string): void;
}

/** A project for as long as a build or a development server runs. */
export interface Build {
  readonly dev: boolean;
  /** The last one that could be read, which may have broken messages. */
  readonly project: Project;
  /** Waits for any reading under way, checks it and writes the types. Throws if it is broken. */
  valid(): Promise<Project>;
  /** Reads the files again. Readings take turns, so an older one never overwrites a newer one. */
  reload(): Promise<Project>;
  /** Logs a text, unless it has been logged before. */
  warn(text: string): void;
  /** Tells the scanner how the host's bundler resolves imports. */
  resolveWith(options: Omit<ScannerOptions, 'root'>): void;
  readonly scanner: Scanner;
  /** Scans code that goes to the browser, and warns of what makes its slice large. */
  scan: Scanner['scan'];
  /** Precompiles the messages that a module holds. Without `keepText`, it takes them out. */
  transform(code: string, id: string, keepText: boolean): ReturnType<typeof transformSource>;
}

/** Throws if the config is unusable, since nothing can be served or watched without one. */
export async function createBuild({ load, dev, warn: log }: BuildOptions): Promise<Build> {
  let project = await load();
  let scanner = createScanner({ root: project.root });
  let reading = Promise.resolve(project);
  let checked: Promise<Project> | undefined;
  let isWaiting = false;
  const logged = new Set<string>();

  function warn(text: string): void {
    if (!logged.has(text)) log(text);
    logged.add(text);
  }

  async function read(): Promise<Project> {
    isWaiting = false;
    project = await load();
    return project;
  }

  /** A formatter is given a `t`, so wherever there is a message, its keys may be shown too. */
  async function withFormatterKeys(usage: Usage): Promise<Usage> {
    const { formatters } = project.config;
    if (!formatters || usage.references.length === 0) return usage;
    const { files } = await scanner.scan(formatters);
    const own = files.filter((file) => !file.includes('node_modules'));
    return { ...usage, ...mergeUsage(usage, await scanner.scan(own, { wholeProject: true })) };
  }

  return {
    dev,
    warn,
    get project() {
      return project;
    },
    get scanner() {
      return scanner;
    },
    valid() {
      checked ??= reading.then((read) => prepareProject(read, { warn, dev }).then(() => read));
      return checked;
    },
    reload() {
      // A reading that has not begun will see this change too.
      if (!isWaiting) reading = (checked ?? reading).then(read, read);
      isWaiting = true;
      checked = undefined;
      return reading;
    },
    resolveWith(options) {
      scanner = createScanner({ ...options, root: project.root });
    },
    async scan(entries, options) {
      const usage = await withFormatterKeys(await scanner.scan(entries, options));
      const problems = [...usage.problems, ...findWholeCatalogCalls(project, usage)];
      for (const problem of problems) warn(formatProblem(problem, project.root));
      return usage;
    },
    transform: (code, id, keepText) => transformSource(code, id, project, { keepText, dev }),
  };
}
