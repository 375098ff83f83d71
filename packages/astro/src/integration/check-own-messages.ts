import { ProjectError, type Usage } from '@glossa/compiler';
import { compileMessage } from '@glossa/core/internal';

/**
 * Throws if a message in `usage` that is written in the code does not parse. The source transform
 * does that for other modules, but leaves an `.astro` file as it is.
 */
export function checkOwnMessages({ messages }: Usage, root: string): void {
  const problems = messages.flatMap(({ message: text, key, file, line }) => {
    try {
      if (file.endsWith('.astro')) compileMessage(text);
      return [];
    } catch (error) {
      const { message } = error as Error;
      return { code: 'invalid-message', message, key, file, line, severity: 'error' as const };
    }
  });
  if (problems.length > 0) throw new ProjectError(problems, root);
}
