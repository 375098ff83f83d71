/** How a catalog writes its placeholders. */
export type Syntax = 'icu' | 'i18next' | 'dollar' | 'ruby' | 'printf' | 'symfony' | 'plain';

const NAMES = {
  icu: 'icu',
  i18next: 'i18next',
  dollar: 'dollar',
  ruby: 'ruby',
  printf: 'printf',
  symfony: 'symfony',
  plain: 'plain',
  '{name}': 'icu',
  '{{name}}': 'i18next',
  '${name}': 'dollar',
  template: 'dollar',
  '%{name}': 'ruby',
  rails: 'ruby',
  percent: 'ruby',
  '%s': 'printf',
  '%(name)s': 'printf',
  '%1': 'printf',
  sprintf: 'printf',
  gettext: 'printf',
  '%name%': 'symfony',
} as const satisfies Record<string, Syntax>;

/** A syntax, by its name or by a sample placeholder such as `%{name}`. */
export type SyntaxName = keyof typeof NAMES;

/** The syntax that a name stands for. Throws on an unknown name. */
export function resolveSyntax(name: string): Syntax {
  const known = String(name).trim().toLowerCase();
  if (Object.hasOwn(NAMES, known)) return NAMES[known as SyntaxName];
  const choices = [...new Set(Object.values(NAMES))].join(', ');
  throw new Error(`unknown syntax "${name}"; use one of ${choices}`);
}
