export { EnumMessage } from './enum-message.ts';
export { Message } from './message.ts';
