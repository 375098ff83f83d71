export * from '../authoring/index.ts';
export * from '../loading/index.ts';
export {
  type Detection,
  type DetectionOptions,
  type DetectionStrategy,
  detectLocale,
} from './detect-locale.ts';
export { type FallbackConfig, fallbackChain } from './fallback-chain.ts';
export { matchLocale } from './match-locale.ts';
export type { DetectionInput } from './strategies.ts';
