'use client';

export { ClientPage } from './client/client-page.ts';
export { LastMessagesProvider, MessagesProvider } from './client/messages-provider.ts';
