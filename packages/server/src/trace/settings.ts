import type { Level, Mode, RecordType, TraceRecord, TracerOptions } from './types.ts';
import { writeJsonLine } from './write-json-line.ts';

const LEVELS: readonly Level[] = ['off', 'error', 'warn', 'info', 'debug'];
const MODES: readonly Mode[] = ['cascade', 'list', 'queue'];
/** `LOG_LEVEL` is often shared with a logger that has more names. */
const OTHER_NAMES: Record<string, Level> = {
  silent: 'off',
  none: 'off',
  fatal: 'error',
  warning: 'warn',
  verbose: 'debug',
  trace: 'debug',
};
const PINO_LEVELS: readonly [Level, number][] = [
  ['debug', 20],
  ['info', 30],
  ['warn', 40],
  ['error', 60],
];
/** A longer delay makes `setTimeout` fire at once. */
const LONGEST_DELAY = 2_147_483_647;

export interface Settings {
  app: string;
  level: Level;
  mode: Mode;
  idleMs: number;
  maxRecords: number;
  /** Never throws. */
  write(record: TraceRecord): void;
}

/** Whether a type is as grave as a level, or graver. */
export function reaches(type: RecordType, level: Level): boolean {
  return LEVELS.indexOf(type) <= LEVELS.indexOf(level);
}

/** 0 to 4 count from `off` to `debug`. From 10 on they are pino's and Bunyan's, which count down. */
function levelOfNumber(number: number): Level {
  if (number < 10) return LEVELS[number] ?? 'debug';
  return PINO_LEVELS.find(([, most]) => number <= most)?.[0] ?? 'off';
}

function readLevel(text: unknown): Level | undefined {
  const name = `${text}`.trim().toLowerCase();
  if (/^\d+$/.test(name)) return levelOfNumber(Number(name));
  return Object.hasOwn(OTHER_NAMES, name)
    ? OTHER_NAMES[name]
    : LEVELS.find((level) => level === name);
}

function levelFromEnvironment(): Level | undefined {
  try {
    return readLevel(process.env.LOG_LEVEL);
  } catch {
    // There may be no `process`, or no permission to read its variables.
    return undefined;
  }
}

function refuse(option: string, value: unknown, expected: string): never {
  const message = `The tracer's \`${option}\` cannot be ${JSON.stringify(value)}. Use ${expected}.`;
  throw Object.assign(Error(message), { code: 'invalid-config' });
}

/** A broken sink must cost the log, not the request. It is reported once. */
function protect(write: (record: TraceRecord) => unknown): Settings['write'] {
  let isReported = false;
  const report = (error: unknown): void => {
    if (!isReported) console.error("The tracer's `write` failed:", error);
    isReported = true;
  };
  return (record) => {
    try {
      const result = write(record);
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      report(error);
    }
  };
}

export function resolveSettings(options: TracerOptions): Settings {
  const { app = 'app', mode = 'queue', write = writeJsonLine } = options;
  const { idleMs = 10_000, maxRecords = 200 } = options;
  const level = options.level ? readLevel(options.level) : (levelFromEnvironment() ?? 'info');
  if (!level) refuse('level', options.level, LEVELS.join(', '));
  if (!MODES.includes(mode)) refuse('mode', mode, MODES.join(', '));
  if (typeof write !== 'function') refuse('write', typeof write, 'a function');
  if (!(idleMs >= 0)) refuse('idleMs', idleMs, 'a number of milliseconds');
  if (!Number.isInteger(maxRecords) || maxRecords < 1) {
    refuse('maxRecords', maxRecords, 'a whole number from 1');
  }
  return {
    app,
    level,
    mode,
    maxRecords,
    idleMs: Math.min(idleMs, LONGEST_DELAY),
    write: protect(write),
  };
}
