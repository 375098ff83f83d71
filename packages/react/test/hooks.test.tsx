// @vitest-environment jsdom
import {
  createGetTranslations,
  TranslationProvider,
  useFormatter,
  useLocale,
  useMessages,
  useNow,
  useTimeZone,
  useTranslations,
} from '@glossa/react';
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { memo, StrictMode, version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const en = {
  nav: { home: 'Home', cart: 'Cart' },
  terms: '{name}, read <link>the <b>terms</b></link><br>now',
  numbered: '<0>{0}</0>',
  items: '{n, plural, one {# item} other {# items}}',
  when: '{d, date, medium} {d, time, ::Hm}',
};
const es = { nav: { home: 'Inicio' } };

function Text({ id, values }) {
  return useTranslations()(id, values);
}

function Rich({ id, values, renderers }) {
  return useTranslations().rich(id, values, renderers);
}

const Probe = memo(({ seen }) => {
  seen.push(useTranslations('nav'));
  return null;
});

const inEnglish = (children, props) => (
  <StrictMode>
    <TranslationProvider locale="en" messages={en} {...props}>
      {children}
    </TranslationProvider>
  </StrictMode>
);

let logged;
beforeEach(() => {
  logged = vi.spyOn(console, 'error');
});
afterEach(() => {
  cleanup();
  const { calls } = logged.mock;
  logged.mockRestore();
  // No key warning, hydration error or unreported message in any test.
  expect(calls).toEqual([]);
});

test('runs on the React it claims to', () => {
  expect(version.split('.')[0]).toBe(process.env.REACT);
});

test('the hooks give the translator, locale and formatter', () => {
  const { result } = renderHook(() => [useTranslations('nav'), useLocale(), useFormatter()], {
    wrapper: ({ children }) => inEnglish(children, { timeZone: 'Asia/Tokyo' }),
  });
  const [translator, locale, format] = result.current;
  const { t, messages } = translator;
  expect([
    t('home'),
    t.locale,
    locale,
    format.dateTime(0, { hour: 'numeric', hour12: false }),
  ]).toEqual(['Home', 'en', 'en', '09']);
  expect(t).toBe(translator);
  expect(messages).toBe(en);
});

test('without a provider the error names it', () => {
  expect(() => renderToString(<Text id="a" />)).toThrow(/TranslationProvider/);
});

describe('t.rich', () => {
  const html = (props) => render(inEnglish(<Rich {...props} />)).container.innerHTML;

  test('takes elements as values and functions for tags', () => {
    const values = {
      name: <i>Ada</i>,
      link: (chunks) => <a href="/t">{chunks}</a>,
      b: (chunks) => <b>{chunks}</b>,
    };
    expect(html({ id: 'terms', values })).toBe(
      '<i>Ada</i>, read <a href="/t">the <b>terms</b></a><br>now',
    );
  });

  test('keeps the text of a tag with no function, and values as text', () => {
    expect(html({ id: 'terms', values: { name: '<b>x</b>' } })).toBe(
      '&lt;b&gt;x&lt;/b&gt;, read the terms<br>now',
    );
  });

  test.each([false, null])('renders %s as nothing', (name) => {
    expect(html({ id: 'terms', values: { name } })).toBe(', read the terms<br>now');
  });

  test('takes an element for a tag, and leaves an empty tag its own children', () => {
    const values = { name: 0, link: <a href="/t">replaced</a>, b: <b />, br: <i>kept</i> };
    expect(html({ id: 'terms', values })).toBe(
      '0, read <a href="/t">the <b>terms</b></a><i>kept</i>now',
    );
    expect(html({ id: 'numbered', values: { 0: <i /> }, renderers: { 0: <b /> } })).toBe(
      '<b><i></i></b>',
    );
  });

  test('keeps the text of a tag that is given a component', () => {
    expect(html({ id: 'numbered', values: { 0: 'x' }, renderers: { 0: Probe } })).toBe('x');
  });

  test('prints an object that React would refuse', () => {
    expect(html({ id: 'numbered', values: { 0: new URL('a:b') } })).toBe('a:b');
  });

  test('takes functions third, and gives them plain text as a string', () => {
    const renderers = { 0: (chunks) => <b>{chunks.toUpperCase()}</b> };
    expect(html({ id: 'numbered', values: { 0: 'x' }, renderers })).toBe('<b>X</b>');
  });
});

describe('nested providers', () => {
  const all = ['nav.home', 'nav.cart', 'extra'].map((id) => <Text key={id} id={id} />);
  const text = (props, outer) =>
    render(inEnglish(<TranslationProvider {...props}>{all}</TranslationProvider>, outer)).container
      .textContent;

  test('merge, the inner one first', () => {
    expect(text({ messages: { nav: { cart: '+Bag' }, extra: '+More' } })).toBe('Home+Bag+More');
  });

  test("put the outer messages ahead of any other language's", () => {
    const fallbacks = [{ locale: 'es', messages: { ...es, extra: '+Más' } }];
    expect(text({ locale: 'en', messages: {}, fallbacks })).toBe('HomeCart+Más');
  });

  test('take a prop that is undefined as left out', () => {
    expect(text({ locale: undefined, messages: { extra: '+More' } })).toBe('HomeCart+More');
  });

  test('may nest deeply, and every level comes before a fallback', () => {
    const fallbacks = [{ locale: 'es', messages: { ...es, extra: '+Más' } }];
    let tree = <TranslationProvider fallbacks={fallbacks}>{all}</TranslationProvider>;
    for (let level = 0; level < 40; level++)
      tree = <TranslationProvider messages={{}}>{tree}</TranslationProvider>;
    expect(render(inEnglish(tree)).container.textContent).toBe('HomeCart+Más');
  });

  test('in another locale keep only the settings and fallbacks', () => {
    const onError = vi.fn();
    const fallbacks = [{ locale: 'en', messages: { extra: '+More' } }];
    expect(text({ locale: 'es', messages: es }, { onError, fallbacks })).toBe(
      'Inicionav.cart+More',
    );
    expect(onError).toHaveBeenCalledWith(
      expect.objectContaining({ key: 'nav.cart', locale: 'es' }),
    );
  });
});

test('t keeps its identity, even with props written inline, until the locale changes', () => {
  const seen = [];
  const errors = [];
  const app = (locale, messages, round) => (
    <TranslationProvider
      locale={locale}
      messages={messages}
      fallbacks={[{ locale: 'en', messages: en }]}
      formats={{ number: { plain: {} } }}
      onError={() => errors.push(round)}
    >
      <Probe seen={seen} />
    </TranslationProvider>
  );
  const { rerender } = render(app('en', en, 1));
  rerender(app('en', en, 2));
  expect(seen).toHaveLength(1);
  seen[0]('gone');
  expect(errors).toEqual([2]);
  rerender(app('es', es, 3));
  expect(seen.map((t) => t('home'))).toEqual(['Home', 'Inicio']);
});

test('components share a translator, and the empty namespace is the root', () => {
  const seen = [];
  render(inEnglish([<Probe key="a" seen={seen} />, <Probe key="b" seen={seen} />]));
  expect(new Set(seen).size).toBe(1);
  const { result } = renderHook(() => useTranslations(''), {
    wrapper: ({ children }) => inEnglish(children),
  });
  expect(result.current('nav.home')).toBe('Home');
});

test('a new missingText takes effect', () => {
  const app = (text) => inEnglish(<Text id="gone" />, { onError() {}, missingText: () => text });
  const { container, rerender } = render(app('first'));
  rerender(app('second'));
  expect(container.textContent).toBe('second');
});

describe('the time', () => {
  afterEach(() => vi.useRealTimers());
  const hook = (use, props) =>
    renderHook(use, { wrapper: ({ children }) => inEnglish(children, props) });

  test("the provider's now, time zone and messages reach the hooks", () => {
    const props = { now: 60_000, timeZone: 'Asia/Tokyo' };
    const use = () => [useNow(), useTimeZone(), useMessages(), useFormatter().relativeTime(0)];
    expect(hook(use, props).result.current).toEqual([
      new Date(60_000),
      'Asia/Tokyo',
      en,
      '1 minute ago',
    ]);
  });

  test('useNow stands still, or follows the clock at an interval until it is unmounted', () => {
    vi.useFakeTimers({ now: 5000 });
    const still = hook(() => useNow());
    const moving = hook(() => useNow({ updateInterval: 1000 }), { now: 0 });
    expect([+still.result.current, +moving.result.current]).toEqual([5000, 0]);
    act(() => vi.advanceTimersByTime(2000));
    still.rerender();
    expect([+still.result.current, +moving.result.current]).toEqual([5000, 7000]);
    moving.unmount();
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('a provider follows a store', () => {
  let options = { locale: 'en', messages: en };
  const listeners = new Set();
  const store = {
    getOptions: () => options,
    subscribe: (listener) => listeners.add(listener) && (() => listeners.delete(listener)),
  };
  const { container, unmount } = render(
    <TranslationProvider store={store}>
      <Text id="nav.home" />
    </TranslationProvider>,
  );
  expect(container.textContent).toBe('Home');
  act(() => {
    options = { locale: 'es', messages: es };
    for (const listener of listeners) listener();
  });
  expect(container.textContent).toBe('Inicio');
  unmount();
  expect(listeners.size).toBe(0);
});

test("hydration agrees with the server, dates included, in a zone that is not the machine's", async () => {
  const app = inEnglish(
    <p>
      <Text id="when" values={{ d: 1737334800000 }} />
      <Rich id="terms" values={{ name: <i>Ada</i> }} />
    </p>,
    { timeZone: 'Pacific/Marquesas' },
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(app);
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
  expect(container.textContent).toBe('Jan 19, 2025 15:30Ada, read the termsnow');
  expect(onRecoverableError).not.toHaveBeenCalled();
  act(() => root.unmount());
});

describe('createGetTranslations', () => {
  const getTranslations = createGetTranslations(
    { en, es, 'es-MX': { nav: { cart: 'Carrito' } } },
    'en',
  );

  test('falls back through parents to the default, each with its own rules', () => {
    const t = getTranslations('es_mx');
    expect([t.locale, t('nav.cart'), t('nav.home'), t('items', { n: 1000 })]).toEqual([
      'es-MX',
      'Carrito',
      'Inicio',
      '1,000 items',
    ]);
  });

  test.each(['fr', '__proto__', '', null, undefined])('takes the default for %s', (locale) => {
    expect(getTranslations(locale, 'nav')).toBe(getTranslations('en', 'nav'));
  });

  test('renders rich text', () => {
    const nodes = getTranslations('en').rich(
      'numbered',
      { 0: 'x' },
      { 0: (chunks) => <b>{chunks}</b> },
    );
    expect(renderToStaticMarkup(nodes)).toBe('<b>x</b>');
  });
});
