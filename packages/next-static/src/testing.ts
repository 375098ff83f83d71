export { TestProvider, type TestProviderProps } from './testing/test-provider.ts';
