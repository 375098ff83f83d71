/** What copying from a web page or a chat has left on a line, which looks right and is not. */
export function pasteHint(text: string, line: number): string | undefined {
  const content = text.split(/\r\n?|\n/, line)[line - 1] ?? '';
  if (content.startsWith('```')) return 'remove the Markdown fence (```) around it';
  const hasOddSpace = /^\s*\u00a0|:\u00a0/.test(content);
  return hasOddSpace ? 'the line has a no-break space; type a plain space instead' : undefined;
}
