export { createTracer } from './trace/create-tracer.ts';
export { Log, type LogOptions } from './trace/log.ts';
export type {
  Identity,
  Level,
  RecordDetails,
  TraceRecord,
  Tracer,
  TracerOptions,
} from './trace/types.ts';
