// What the other Glossa packages of the same version build on. It may change in any release.

export { enterScope, getScope, runInScope, type Scope } from './scope.ts';
