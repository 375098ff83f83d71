import type { Messages, TranslatorOptions } from '@glossa/core';

// A page's element can be rendered outside the page, by a layout's dialog or toast host. So the
// browser keeps the slices it has met, as the last place to look. Keys are only ever added, and a
// miss is not cached, which is why these catalogs may change without any component rendering again.

type Layer = { locale: string; messages: Messages };

const layersByLocale = new Map<string, [own: Layer, borrowed: Layer]>();

/** The catalogs that collect a locale's slices: its own text, and the default locale's. */
export function seenLayers({ locale, defaultLocale = locale }: TranslatorOptions): [Layer, Layer] {
  const layer = (locale: string): Layer => ({ locale, messages: Object.create(null) });
  const layers = layersByLocale.get(locale) ?? [layer(locale), layer(defaultLocale)];
  layersByLocale.set(locale, layers);
  return layers;
}

export function noteSeen(slice: TranslatorOptions): void {
  const [own, borrowed] = seenLayers(slice);
  for (const { locale, messages } of [slice, ...(slice.fallbacks ?? [])]) {
    flattenInto((locale === borrowed.locale ? borrowed : own).messages, messages ?? {}, '');
  }
}

function flattenInto(target: object, group: object, prefix: string): void {
  for (const [name, value] of Object.entries(group)) {
    if (typeof value === 'string' || value?.$g) Reflect.set(target, prefix + name, value);
    else if (value) flattenInto(target, value, `${prefix}${name}.`);
  }
}
