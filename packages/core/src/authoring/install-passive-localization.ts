/** The part of any adapter's translator that is needed here. */
interface TextSource {
  (key: never, ...values: never): string;
  has(key: string): boolean;
  raw(key: never): unknown;
}

/** The translators in force, the newest last. */
const installed: { current(): TextSource }[] = [];
let original: PropertyDescriptor | undefined;

function translateThis(this: string): string {
  const text = String(this);
  for (let position = installed.length - 1; position >= 0; position--) {
    const t = installed[position]?.current();
    if (!t?.has(text)) continue;
    const translation = t.raw(text as never);
    if (!translation || typeof translation !== 'string') continue;
    // Placeholders and tags are the library's to fill, so text that has any is left unformatted.
    return /[{<]/.test(translation) ? translation : (t as unknown as (key: string) => string)(text);
  }
  return text;
}

/**
 * Makes `'text'.toLocaleString()` give the translation stored under that text, so that a library
 * can be localized without depending on Glossa. Returns a function that undoes it.
 */
export function installPassiveLocalization(
  source: TextSource | { readonly t: TextSource },
): () => void {
  const entry = { current: () => ('has' in source ? source : source.t) };
  if (installed.push(entry) === 1) {
    original = Object.getOwnPropertyDescriptor(String.prototype, 'toLocaleString');
    Object.defineProperty(String.prototype, 'toLocaleString', {
      value: translateThis,
      configurable: true,
      writable: true,
    });
  }
  return () => {
    if (!installed.includes(entry)) return;
    installed.splice(installed.indexOf(entry), 1);
    if (installed.length > 0) return;
    if (original) Object.defineProperty(String.prototype, 'toLocaleString', original);
    else Reflect.deleteProperty(String.prototype, 'toLocaleString');
  };
}
