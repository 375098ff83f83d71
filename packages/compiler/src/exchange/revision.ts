import { createHash } from 'node:crypto';

const LENGTH = 10;

/** Editors and spreadsheets change the line endings inside texts, and how accents are composed. */
export function normalize(text: string): string {
  return text.replace(/\r\n?/g, '\n').normalize();
}

/** A short fingerprint of a translation. The letter keeps a spreadsheet from seeing a number. */
export function revisionOf(translation: string): string {
  return `r${createHash('sha256').update(normalize(translation)).digest('hex').slice(0, LENGTH)}`;
}

/** The fingerprint in a cell or a note, if it holds one. */
export function findRevision(text = ''): string | undefined {
  return /^r[\da-f]{10}$/.exec(text.trim().toLowerCase())?.[0];
}
