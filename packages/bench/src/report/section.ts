/** Rows of cells. The first is the header. */
export type Table = string[][];

export interface Target {
  name: string;
  /** Absent if it could not be measured. */
  ratio?: number;
  atMost: number;
}

/** One group of bars in the chart. */
export interface Panel {
  title: string;
  bars: { label: string; value: number; text: string }[];
}

/** What one section of the benchmark found. */
export interface Section {
  tables: Table[];
  targets: Target[];
  panels?: Panel[];
}

export const SKIPPED = 'skipped: GLOSSA_CORPORA is not set';
