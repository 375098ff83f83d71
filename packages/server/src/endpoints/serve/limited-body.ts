import { currentWording, problem } from './problem.ts';

const JSON_TYPE = /^application\/(?:[\w.+-]+\+)?json$/;
const FORM_TYPE = /^(?:application\/x-www-form-urlencoded|multipart\/form-data)$/;

export function malformed(): Response {
  return problem(400, currentWording().detail('malformed'));
}

/** A request's body: read at most once, never past the limit, and shared by all who ask. */
export class LimitedBody {
  /** Why reading failed. A guard or a handler may have met this as some other error. */
  refusal: (() => Response) | undefined;
  readonly #request: Request;
  readonly #limit: number;
  #content: Promise<Blob> | undefined;

  constructor(request: Request, limit: number) {
    this.#request = request;
    this.#limit = limit;
  }

  #refuseAsTooLarge(): never {
    this.refusal = () => problem(413, { limit: this.#limit });
    throw RangeError(`The request's body is over the limit of ${this.#limit} bytes.`);
  }

  async #collect(): Promise<Blob> {
    const { body, headers } = this.#request;
    // The header only spares the reading. It may be absent or untrue, so bytes are counted too.
    if (Number(headers.get('content-length')) > this.#limit) this.#refuseAsTooLarge();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    const reader = body?.getReader();
    for (let size = 0; reader; ) {
      const { done, value } = await reader.read().catch((error) => {
        this.refusal = malformed;
        throw error;
      });
      if (done) break;
      size += value.byteLength;
      if (size > this.#limit) {
        reader.cancel().catch(() => {});
        this.#refuseAsTooLarge();
      }
      chunks.push(value);
    }
    return new Blob(chunks);
  }

  #read(): Promise<Blob> {
    this.#content ??= this.#collect();
    return this.#content;
  }

  /** A copy of the request whose body is unread, and under the limit. */
  request(): Request {
    const original = this.#request;
    if (!original.body) return original;
    const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
      controller.enqueue(new Uint8Array(await (await this.#read()).arrayBuffer()));
      controller.close();
    };
    const init = { body: new ReadableStream({ pull }, { highWaterMark: 0 }), duplex: 'half' };
    const { url, method, headers, signal } = original;
    return new Request(url, { ...init, method, headers, signal });
  }

  /** The request for the app behind this one, which has limits of its own. */
  passOn(): Request {
    return this.#content ? this.request() : this.#request;
  }

  /** JSON, a form or text, by the content type. Anything else is left to be read from the request. */
  async parse(): Promise<{ kind: 'data' | 'text' | 'other'; value?: unknown }> {
    const content = await this.#read();
    if (!content.size) return { kind: 'data' };
    const header = this.#request.headers.get('content-type') ?? 'text/plain';
    const type = header.replace(/;.*/, '').trim().toLowerCase();
    try {
      if (FORM_TYPE.test(type)) {
        const headers = { 'content-type': header };
        return { kind: 'data', value: await new Response(content, { headers }).formData() };
      }
      if (JSON_TYPE.test(type)) {
        const text = new TextDecoder('utf-8', { fatal: true }).decode(await content.arrayBuffer());
        return { kind: 'data', value: JSON.parse(text) };
      }
      if (!type.startsWith('text/')) return { kind: 'other' };
      const charset = /charset="?([\w-]+)/i.exec(header)?.[1];
      return { kind: 'text', value: new TextDecoder(charset).decode(await content.arrayBuffer()) };
    } catch {
      throw malformed();
    }
  }
}
