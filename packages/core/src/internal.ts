// What the other Glossa packages of the same version build on. It may change in any release.

export { isMessage } from './catalog/lookup.ts';
export { convertEntries } from './convert/convert-entries.ts';
export { convertPlural } from './convert/convert-message.ts';
export { detectSyntax } from './convert/detect-syntax.ts';
export { createInliner } from './convert/inliner.ts';
export { intlArgument } from './convert/intl-argument.ts';
export type { ArgumentPart, ChoicePart, MessagePart } from './convert/message-part.ts';
export { parseParts } from './convert/parse-parts.ts';
export { printMessage } from './convert/print-message.ts';
export { revertEntries } from './convert/revert-entries.ts';
export { revertMessage, revertPlural } from './convert/revert-message.ts';
export { resolveSyntax } from './convert/syntax.ts';
export { textId } from './in-source/text-id.ts';
export { settingsFor } from './loading/settings-for.ts';
export { readCookie } from './locale/read-cookie.ts';
export { compileMessage } from './message/compile.ts';
export {
  describeMessage,
  hasDefault,
  type MessageDescription,
  type ValueUse,
} from './message/describe.ts';
export {
  NUMBER,
  PLURAL,
  SELECT,
  TAG,
} from './message/nodes.ts';
export {
  type ArgumentSyntax,
  type ChoiceSyntax,
  parseSyntax,
  type Syntax,
} from './message/syntax-tree.ts';
export { parseTree as parseMessage } from './message/tree.ts';
export { adoptPages } from './routing/adopt-pages.ts';
export {
  chooseSpelling,
  type PathCondition,
  type Spelling,
  type Spellings,
  spellingsMeeting,
} from './routing/choose-spelling.ts';
export { describeSite, type SiteDescription } from './routing/describe-site.ts';
export { listRoutes } from './routing/list-routes.ts';
export {
  type Pattern,
  type PatternSegment,
  paramNames,
  parsePattern,
  parseSegment,
  printParam,
  printPattern,
  restNames,
  startsWithParam,
} from './routing/pattern.ts';
export { comparePatterns } from './routing/specificity.ts';
export { joinPath } from './routing/split-path.ts';
export type { TextAt } from './types/translator.ts';
