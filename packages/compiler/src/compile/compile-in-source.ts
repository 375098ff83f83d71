import { compileMessage } from '@glossa/core/internal';
import type { LoadedConfig } from '../project/project.ts';
import { ProjectError } from '../project/project-error.ts';

export type CompiledMessage = ReturnType<typeof compileMessage>;

/** Text, and where it is written. */
export interface PlacedText {
  message: string;
  key?: string;
  file: string;
  line?: number;
}

/** Precompiles text if the config says so. If the text is broken, the error says where it is. */
export function compileInSource(
  { root, config }: LoadedConfig,
  { message, key, file, line }: PlacedText,
  keepSource?: boolean,
): CompiledMessage {
  try {
    const compiled = compileMessage(message, { keepSource });
    return config.precompile ? compiled : message;
  } catch (error) {
    const problem = { code: 'invalid-message', message: (error as Error).message, key, file, line };
    throw new ProjectError([{ ...problem, severity: 'error' }], root);
  }
}
