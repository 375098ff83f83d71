import { createError } from '../error.ts';

export function refuse(message: string): never {
  throw createError('invalid-config', message);
}

/** Checks an option against its choices, of which the first is the default. */
export function oneOf<Choice>(
  name: string,
  value: Choice | undefined,
  choices: readonly Choice[],
): Choice {
  const choice = value ?? (choices[0] as Choice);
  return choices.includes(choice)
    ? choice
    : refuse(`\`${name}\` is ${JSON.stringify(value)}. Use one of: ${choices.join(', ')}.`);
}
