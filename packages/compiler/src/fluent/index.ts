export { readFluent } from './read-fluent.ts';
export { updateFluent } from './update-fluent.ts';
