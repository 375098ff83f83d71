// What the other Glossa packages of the same version build on. It may change in any release.

export { renderEnumMessage, renderMessage } from './render-message.ts';
