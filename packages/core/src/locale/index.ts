export { type FallbackConfig, fallbackChain } from './fallback-chain.ts';
export { matchLocale } from './match-locale.ts';
