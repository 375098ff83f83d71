/** How long to measure. */
export interface Effort {
  rounds: number;
  /** Milliseconds that one contender gets in a round. */
  duration: number;
  /** Rounds in which each sample is a new process. */
  coldRounds: number;
  /** Rounds in which each sample is a whole build of a site. */
  buildRounds: number;
  /** The share of the full input that builds get. */
  buildShare: number;
}

export const FULL: Effort = {
  rounds: 15,
  duration: 20,
  coldRounds: 21,
  buildRounds: 3,
  buildShare: 1,
};

/** Enough to see that everything runs and that outputs agree. */
export const QUICK: Effort = {
  rounds: 3,
  duration: 5,
  coldRounds: 1,
  buildRounds: 1,
  buildShare: 0.1,
};

/** The environment of every measured process. */
export const MEASURED_ENV: NodeJS.ProcessEnv = {
  ...process.env,
  NODE_ENV: 'production',
  TZ: 'UTC',
  ASTRO_TELEMETRY_DISABLED: '1',
};
