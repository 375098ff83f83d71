import type { Detection } from '@glossa/core';
import { type RouteMatch, type Routing, splitPath } from '@glossa/core/routing';
import type { Detector } from './detector.ts';
import { isFromSite, isVisit } from './request-kind.ts';

/** A locale for a request, and how it came about. */
export interface Choice extends Detection {
  /** Whether the visitor asked for it by following a URL, which is worth remembering. */
  isDeliberate: boolean;
}

export interface PageChoice extends Choice {
  match: RouteMatch;
}

/** Chooses the locale of one request. Each strategy runs at most once, whatever is asked. */
export class Negotiation {
  /** The request headers that the choices so far depend on. */
  readonly vary: Set<string> = new Set();
  readonly #answers = new Map<unknown, Promise<Detection | undefined>>();
  readonly #detector: Detector;
  readonly #request: Request;
  readonly #locales: readonly string[];

  constructor(detector: Detector, request: Request, locales: readonly string[]) {
    this.#detector = detector;
    this.#request = request;
    this.#locales = locales;
  }

  async #ask(strategies: Detector['afterUrl']): Promise<Choice | undefined> {
    const answer =
      this.#answers.get(strategies) ??
      this.#detector.run(strategies, this.#request, this.#locales, this.vary);
    this.#answers.set(strategies, answer);
    const found = await answer;
    return found && { ...found, isDeliberate: ['query', 'url'].includes(found.strategy) };
  }

  /** For a URL that routing leaves alone. */
  async choose(fallback: Choice): Promise<Choice> {
    const { beforeUrl, afterUrl } = this.#detector;
    return (await this.#ask(beforeUrl)) ?? (await this.#ask(afterUrl)) ?? fallback;
  }

  /** For a page; `found` is what its URL says by itself. */
  async choosePage(
    routing: Routing,
    url: URL,
    found: RouteMatch,
    detectOn: 'home' | 'all' = 'home',
  ): Promise<PageChoice> {
    const choice =
      (await this.#ask(this.#detector.beforeUrl)) ??
      (await this.#chooseFromUrl(routing, url, found, detectOn));
    const match = choice.locale === found.locale ? found : routing.match(url, choice.locale);
    return { ...choice, match: match as RouteMatch };
  }

  async #chooseFromUrl(
    routing: Routing,
    url: URL,
    found: RouteMatch,
    detectOn: 'home' | 'all',
  ): Promise<Choice> {
    const { afterUrl, addressOnly } = this.#detector;
    const { locale, source } = found;
    const fromUrl = { locale, strategy: 'url', isDeliberate: true };
    if (source === 'prefix') return fromUrl;
    const requested = await this.#ask(addressOnly);

    if (source === 'path') {
      // de and de-AT may share `/über-uns`; the visitor's settings tell them apart.
      const preferred = await this.#ask(afterUrl);
      if (!preferred || requested) return requested ?? fromUrl;
      const { canonical } = routing.match(url, preferred.locale) as RouteMatch;
      const written = splitPath(url.pathname.slice(routing.base.length)).join('/');
      return `/${splitPath(canonical).join('/')}`.endsWith(`/${written}`) ? preferred : fromUrl;
    }

    const fallback = { locale, strategy: source, isDeliberate: false };
    if (routing.prefixAt(url) !== 'as-needed') return (await this.#ask(afterUrl)) ?? fallback;

    // Here an unprefixed URL is the default locale's own, and a link to it must be able to stay.
    const isLinked = isFromSite(this.#request, url);
    if (detectOn === 'home' && found.path !== '/') {
      const isDeliberate = isLinked || (await this.remembered()) !== undefined;
      return requested ?? { ...fromUrl, isDeliberate };
    }
    const preferred = (await this.#ask(afterUrl)) ?? fallback;
    if (preferred.locale === locale || preferred.isDeliberate) return preferred;
    this.vary.add('Sec-Fetch-Site').add('Referer');
    return isLinked ? fromUrl : preferred;
  }

  /** The locale in the cookie. */
  async remembered(): Promise<string | undefined> {
    return (await this.#detector.run(['cookie'], this.#request, this.#locales))?.locale;
  }

  /** Whether a choice differs from what the visitor would get next time without it. */
  async isNew(choice: Choice, defaultLocale: () => string): Promise<boolean> {
    const { locale, isDeliberate } = choice;
    if (!isDeliberate || !isVisit(this.#request)) return false;
    if (this.#locales.length < 2 || !this.#locales.includes(locale)) return false;
    const { beforeUrl, afterUrl } = this.#detector;
    const settings = [...beforeUrl, ...afterUrl].filter((strategy) =>
      ['header', 'accept-language'].includes(strategy as string),
    );
    const usual = await this.#detector.run(['cookie', ...settings], this.#request, this.#locales);
    return locale !== (usual?.locale ?? defaultLocale());
  }
}
