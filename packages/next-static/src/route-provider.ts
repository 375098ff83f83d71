'use client';

export { HeadScript } from './client/head-script.ts';
export { LastMessagesProvider, MessagesProvider } from './client/messages-provider.ts';
