import type { ResolvedConfig, ViteDevServer } from 'vite';
import type { Build } from '../build/create-build.ts';
import { planText, SOURCE_TEXT, type TextPlan } from '../build/plan-text.ts';
import type { Project } from '../project/project.ts';
import { throwForVite } from './vite-error.ts';
import { showError } from './watch-project.ts';

const MESSAGES = /\/(?:messages|used|files)\//;
/** A quoted text that could be a key, a namespace or a module. */
const NAME = /(?<=['"`])[^\s'"`]+(?=['"`])/g;
const SCAN_DELAY = 500;

/** A generated module that the dev server keeps up to date. */
interface Served {
  code: string;
  generate(): Promise<string>;
}

/** What the plugin's parts share, from the time that Vite's config is resolved. */
export class PluginState {
  readonly vite: ResolvedConfig;
  readonly build: Build;
  readonly #keepText: boolean | undefined;
  readonly #served = new Map<string, Served>();
  readonly #cache = new Map<string, unknown>();
  /** Those of each file that has been edited. */
  readonly #names = new Map<string, Set<string>>();
  #laterScan: NodeJS.Timeout | undefined;
  #plan: Promise<TextPlan> | undefined;
  /** A browser never tries a failed import again, so such a page can only be reloaded. */
  #hasRefusedModule = false;
  /** Whether some page takes new messages in place. */
  hasLivePage = false;
  /** Whether some served module depends on which keys the code uses. */
  followsCode = false;

  constructor(vite: ResolvedConfig, build: Build, keepText: boolean | undefined) {
    this.vite = vite;
    this.build = build;
    this.#keepText = keepText;
  }

  /** Tests give components messages of their own, as source text. */
  get isTest(): boolean {
    return this.vite.plugins.some(({ name }) => name.startsWith('vitest'));
  }

  /** The checked project, for a module that is about to be served. */
  project(): Promise<Project> {
    return this.build.valid().catch((error) => {
      this.#hasRefusedModule = true;
      return throwForVite(error);
    });
  }

  textPlan(): Promise<TextPlan> {
    const { project, scanner, dev } = this.build;
    this.#plan ??= planText(project, scanner, dev || this.#keepText);
    return this.#plan;
  }

  /** Works something out once, until a source file or a catalog changes. */
  cached<Value>(name: string, make: () => Value): Value {
    if (!this.#cache.has(name)) this.#cache.set(name, make());
    return this.#cache.get(name) as Value;
  }

  forgetSources(): void {
    this.#plan = undefined;
    this.#cache.clear();
    this.build.scanner.invalidate();
  }

  /** Gives a module's code, and from now on sends it anew whenever it would differ. */
  async serve(id: string, generate: () => Promise<string>): Promise<string> {
    const code = await generate().catch((error) => {
      this.#hasRefusedModule = true;
      return throwForVite(error);
    });
    this.#served.set(id, { code, generate });
    return code;
  }

  #hasServedMessages(): boolean {
    return [...this.#served.keys()].some((id) => MESSAGES.test(id));
  }

  async #sendChanges(server: ViteDevServer, evenIfSame = false): Promise<void> {
    for (const [id, { code, generate }] of [...this.#served]) {
      const isSame = code === (await this.serve(id, generate));
      // Only a module of messages can be taken in place.
      if (isSame && !(evenIfSame && MESSAGES.test(id))) continue;
      for (const environment of Object.values(server.environments)) {
        const module = environment.moduleGraph.getModuleById(id);
        if (module) await environment.reloadModule(module);
      }
    }
  }

  reloadPages(server: ViteDevServer): void {
    const environments = Object.values(server.environments);
    this.#hasRefusedModule = false;
    this.#served.clear();
    this.forgetSources();
    for (const { moduleGraph } of environments) moduleGraph.invalidateAll();
    for (const { hot } of environments) hot.send({ type: 'full-reload' });
  }

  /** Follows an edit of the config or of a catalog. */
  async projectChanged(server: ViteDevServer): Promise<void> {
    const before = JSON.stringify(this.build.project.config);
    const wasBroken = this.build.valid().then(
      () => false,
      () => true,
    );
    await this.build.reload();
    const { config } = await this.build.valid().catch(throwForVite);
    this.#cache.clear();
    // Only an update closes the overlay, so one is due even if no message differs.
    const isDue = await wasBroken;
    const isStuck = this.#hasRefusedModule || (isDue && !this.#hasServedMessages());
    if (isStuck || JSON.stringify(config) !== before) return this.reloadPages(server);
    await this.#sendChanges(server, isDue);
    // A page that gets its messages from the server has no module to update.
    if (!this.hasLivePage && this.#hasServedMessages()) server.ws.send({ type: 'full-reload' });
  }

  /**
   * Follows an edit of the code. New messages must go out before the code that shows them, but a
   * scan would hold up every hot update. So an edit that seems to need none is scanned afterwards.
   */
  async sourceChanged(server: ViteDevServer, file: string, code: string): Promise<void> {
    const rescan = (): Promise<void> => {
      this.forgetSources();
      return this.#sendChanges(server);
    };
    if (!this.followsCode) {
      // Only an app that uses `sourceText` has text from its code in the whole catalogs.
      const hasText = this.#plan && ((await this.#plan).usage || SOURCE_TEXT.test(code));
      return hasText ? rescan() : undefined;
    }
    const before = this.#names.get(file);
    const names = new Set(code.match(NAME));
    this.#names.set(file, names);
    clearTimeout(this.#laterScan);
    if (!before || [...names].some((name) => !before.has(name))) return rescan();
    const later = (): unknown => rescan().catch((error) => showError(server, error));
    this.#laterScan = setTimeout(later, SCAN_DELAY).unref();
  }
}
