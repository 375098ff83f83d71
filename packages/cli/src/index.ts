import { CommanderError } from 'commander';
import { reportFailure } from './failure.ts';
import { createProgram } from './program.ts';
import { EXIT_FAILURE } from './report.ts';

// `glossa check | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  // Commander has printed its own message, or the help that was asked for.
  if (!(error instanceof CommanderError)) reportFailure(error);
  if (!(error instanceof CommanderError && error.exitCode === 0)) process.exitCode = EXIT_FAILURE;
}
