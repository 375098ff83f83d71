export { EnumMessage, type EnumOption } from './enum-message.ts';
export { Message } from './message.ts';
