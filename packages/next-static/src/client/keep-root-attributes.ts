import { reactPropsOf } from '../next-private/react-props.ts';

// A language switch mounts the root layout anew, and React then wipes `<html>` and `<body>` of all
// that scripts have put there, such as a theme's class.

let restorers: (() => void)[] = [];

/** A layout effect for the outermost provider: it runs after React has set the new attributes. */
export function keepRootAttributes(): () => void {
  for (const restore of restorers.splice(0)) restore();
  return () => {
    restorers = [document.documentElement, document.body].filter(Boolean).map(remember);
    // What is not taken up within this commit is out of date.
    queueMicrotask(() => restorers.splice(0));
  };
}

function remember(element: HTMLElement): () => void {
  const before = reactPropsOf(element);
  const attributes = [...element.attributes].map(({ name, value }) => [name, value] as const);
  return () => {
    const after = reactPropsOf(element);
    for (const [name, value] of attributes) {
      const [old, now] = [before, after].map((props) => rendered(props, name));
      if (old === now) element.setAttribute(name, value);
      else if (name === 'class') {
        const own = `${before.className}`.split(/\s+/);
        element.classList.add(...value.split(/\s+/).filter((each) => each && !own.includes(each)));
      }
    }
  };
}

function rendered(props: Record<string, unknown>, attribute: string): string | undefined {
  const wanted = attribute === 'class' ? 'classname' : attribute;
  return JSON.stringify(Object.entries(props).find(([name]) => name.toLowerCase() === wanted)?.[1]);
}
