export { isMessage } from './catalog/lookup.ts';
export { nest } from './catalog/nest.ts';
export { type PrecompileOptions, precompile } from './catalog/precompile.ts';
export { textId } from './in-source/text-id.ts';
export { compileMessage } from './message/compile.ts';
export { describeMessage, type MessageDescription, type ValueUse } from './message/describe.ts';
export {
  COUNT,
  DATE,
  FORMAT_VERSION,
  type MessageNode,
  NUMBER,
  ORDINAL,
  PLURAL,
  SELECT,
  TAG,
} from './message/nodes.ts';
export { parseTree as parseMessage } from './message/tree.ts';
