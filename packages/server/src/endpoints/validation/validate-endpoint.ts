import { createWording, type WordingSource } from '../messages/create-wording.ts';
import { loadMessages } from '../messages/load-messages.ts';
import { own } from '../own.ts';
import { refuseUnknownFields } from '../refuse.ts';
import { requireEndpoint } from '../table/define-endpoints.ts';
import type { Endpoint } from '../table/definition.ts';
import type { Endpoints, InputOf, NameOf } from '../table/types.ts';
import { checkInput } from './check-input.ts';
import { checkValue } from './check-value.ts';
import { describeIssues, type Problem, type ValidationError } from './problem-document.ts';
import { type AjvInstance, PARTS, type Part, type Schema } from './schema.ts';

/** The options of `validateEndpoint`. */
interface ValidateOptions {
  /** The app's translator: its locale, and its own wording of the messages. */
  t?: WordingSource | undefined;
  /** The locale of the messages, where there is no translator. */
  locale?: string | undefined;
  /** Needed for JSON Schemas. */
  ajv?: AjvInstance | undefined;
  /** The status that `response` came with; 200 by default. */
  status?: number | undefined;
}

/** What the schemas made of the input, or the problem that the server would answer with. */
export type Validation<Value> =
  | { ok: true; value: Value; errors: ValidationError[]; problem?: undefined }
  | { ok: false; value?: undefined; errors: ValidationError[]; problem: Problem };

export function responseSchema({ responses }: Endpoint, status: number): Schema | undefined {
  return (
    own(responses, `${status}`) ??
    own(responses, `${`${status}`[0]}xx`) ??
    own(responses, 'default')
  );
}

/**
 * Checks the given parts against an endpoint's schemas, with the messages that the server gives.
 * `query` and `body` may be `URLSearchParams` or `FormData`.
 *
 * @example const { ok, errors } = await validateEndpoint(api, 'signUp', { body }, { t });
 */
export async function validateEndpoint<
  Table,
  Name extends NameOf<Table>,
  Given extends Part | 'response',
>(
  api: Endpoints<Table>,
  name: Name,
  input: Record<Given, unknown>,
  { t, locale = api.defaultLocale ?? 'en', ajv, status = 200 }: ValidateOptions = {},
): Promise<Validation<Pick<InputOf<Table, Name> & { response: unknown }, Given>>> {
  const endpoint = requireEndpoint(api.endpoints, name);
  refuseUnknownFields('The input of validateEndpoint', input, [...PARTS, 'response']);
  const { response, ...parts } = input as Record<string, unknown>;
  const { values, issues } = await checkInput(endpoint, parts, () => ajv);
  if ('response' in input) {
    const schema = responseSchema(endpoint, status);
    const verdict = schema && (await checkValue(schema, response, false, () => ajv));
    Object.assign(values, { response: verdict ? verdict.value : response });
    for (const issue of verdict?.issues ?? []) issues.push({ ...issue, in: 'response' });
  }
  if (!issues.length) return { ok: true, value: values as never, errors: [] };
  const source = t ?? ({ locale, options: { locale, messages: {} } } as WordingSource);
  const wording = createWording(source, await loadMessages(source.locale));
  const problem = describeIssues(issues, wording);
  return { ok: false, errors: problem.errors ?? [], problem };
}
