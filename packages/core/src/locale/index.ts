export {
  type Detection,
  type DetectionStrategy,
  detectLocale,
} from './detect-locale.ts';
export { type FallbackConfig, fallbackChain } from './fallback-chain.ts';
export { matchLocale } from './match-locale.ts';
export type { DetectionInput } from './strategies.ts';
