/** The props that React last gave an element. Only they tell its attributes from a script's. */
export function reactPropsOf(element: Element): Record<string, unknown> {
  return Object.entries(element).find(([name]) => name.startsWith('__reactProps$'))?.[1] ?? {};
}
