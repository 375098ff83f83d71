import { useServerInsertedHTML } from 'next/navigation.js';
import { createElement, useRef } from 'react';

/** Puts a script into the head of the HTML. It does not run on a navigation in the browser. */
export function HeadScript({ code }: { code: string }): null {
  const isWritten = useRef(false);
  useServerInsertedHTML(() => {
    if (isWritten.current) return null;
    isWritten.current = true;
    return createElement('script', null, code);
  });
  return null;
}
