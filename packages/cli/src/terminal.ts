import { styleText } from 'node:util';

type Colour = 'red' | 'yellow' | 'green' | 'cyan' | 'dim' | 'bold';

/** Work that ends sooner than this needs no progress. A log gets it later, and more seldom. */
const TERMINAL_DELAY = 200;
const LOG_DELAY = 5000;
const CLEAR_LINE = '\r\u001b[K';

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it is there to find.
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

let shownProgress = false;
let lastProgress = 0;

const isTerminal = (stream: NodeJS.WriteStream): boolean =>
  Boolean(stream.isTTY) && process.env.TERM !== 'dumb';

/** Whether output may be coloured: only where both streams go to a terminal. */
export function hasColour(): boolean {
  return isTerminal(process.stdout) && isTerminal(process.stderr) && !process.env.NO_COLOR;
}

/** Colours text on a terminal. */
export function paint(colour: Colour, text: string): string {
  return hasColour() ? styleText(colour, text, { validateStream: false }) : text;
}

/** Makes text from a catalog safe to print: a control character in it would drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    CONTROL,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** `1 key`, `1,200 keys`. */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

function clearProgress(): void {
  if (shownProgress) process.stderr.write(CLEAR_LINE);
  shownProgress = false;
}

/** Prints a command's result. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${text}\n`);
}

/** Prints a remark or a problem, apart from the result. */
export function note(text: string): void {
  clearProgress();
  process.stderr.write(`${text}\n`);
}

/** Says what is going on, once the command has taken long enough for someone to wonder. */
export function progress(label: string, done?: number, total?: number): void {
  const text = done === undefined ? `${label}…` : `${label} (${done + 1}/${total})…`;
  const now = performance.now();
  if (!isTerminal(process.stderr)) {
    if (now - lastProgress < LOG_DELAY) return;
    lastProgress = now;
    note(text);
  } else if (now > TERMINAL_DELAY) {
    process.stderr.write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
    shownProgress = true;
  }
}

/** Runs a step of a command under a progress label. Its `step` counts the parts of the work. */
export async function withProgress<Result>(
  label: string,
  work: (step: (part: string, done: number, total: number) => void) => Result | Promise<Result>,
): Promise<Result> {
  lastProgress = performance.now();
  progress(label);
  const timer = setInterval(() => progress(label), LOG_DELAY).unref();
  try {
    return await work((part, done, total) => progress(`${label} ${part}`, done, total));
  } finally {
    clearInterval(timer);
    clearProgress();
  }
}
