/** A property that is the object's own, so that a name such as `constructor` finds nothing. */
export function own<Value>(
  object: Readonly<Record<string, Value>> | undefined,
  name: string | undefined,
): Value | undefined {
  return object && name !== undefined && Object.hasOwn(object, name) ? object[name] : undefined;
}
