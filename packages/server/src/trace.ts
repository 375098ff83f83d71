export { createTracer } from './trace/create-tracer.ts';
export { Log } from './trace/log.ts';
export type {
  Identity,
  Level,
  RecordDetails,
  TraceRecord,
  Tracer,
  TracerOptions,
} from './trace/types.ts';
