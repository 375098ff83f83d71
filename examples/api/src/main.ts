import type { AddressInfo } from 'node:net';
import { createTracer } from '@glossa/server/trace';
import pino from 'pino';
import { createApp } from './app.ts';

const logger = pino({ level: 'debug' });
const tracer = createTracer({
  app: 'library',
  write: ({ message, ...record }) => logger[record.type](record, message),
});

const server = createApp(tracer).listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  tracer.info(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
