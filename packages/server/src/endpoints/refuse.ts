/** Throws the error for a table or options that cannot work. */
export function refuse(message: string, code = 'invalid-config'): never {
  throw Object.assign(Error(message), { code });
}

/** The end of an error about an unknown name. */
export function listKnown(names: readonly string[]): string {
  return names.length ? `Use one of: ${names.join(', ')}.` : 'None is defined.';
}

/** A misspelt field, such as `guard`, must not pass as if nothing had been asked for. */
export function refuseUnknownFields(label: string, given: object, known: readonly string[]): void {
  const unknown = Object.keys(given).find((field) => !known.includes(field));
  if (unknown) refuse(`${label} has the unknown field "${unknown}". ${listKnown(known)}`);
}
