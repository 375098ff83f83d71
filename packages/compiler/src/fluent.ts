export { ftl } from './fluent/ftl.ts';
