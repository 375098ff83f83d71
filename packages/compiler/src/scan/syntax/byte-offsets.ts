/** Turns the `start` and `end` of each node in a tree from UTF-8 bytes into positions in `code`. */
export function convertByteOffsets(tree: unknown, code: string): void {
  const positions: number[] = [];
  let position = 0;
  for (const character of code) {
    for (let left = Buffer.byteLength(character); left > 0; left--) positions.push(position);
    position += character.length;
  }
  const visit = (node: unknown): void => {
    if (typeof node !== 'object' || node === null) return;
    const fields = node as Record<string, unknown>;
    for (const [name, value] of Object.entries(fields)) {
      const isOffset = typeof value === 'number' && (name === 'start' || name === 'end');
      if (isOffset) fields[name] = positions[value] ?? code.length;
      else visit(value);
    }
  };
  visit(tree);
}
