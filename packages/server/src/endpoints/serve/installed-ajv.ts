import { refuse } from '../refuse.ts';
import type { AjvSource } from '../validation/check-value.ts';
import type { AjvInstance } from '../validation/schema.ts';

type Draft = 'draft-07' | '2019' | '2020';

/** These are CommonJS modules, whose export a bundler and Node put at different depths. */
function unwrap<Export>(module: { default: unknown }): Export {
  return ((module.default as { default?: unknown }).default ?? module.default) as Export;
}

// Each import stands in a `try`, which tells bundlers that the package may be absent.
async function importAjv(draft: Draft): Promise<{ default: unknown }> {
  try {
    if (draft === '2020') return await import('ajv/dist/2020.js');
    return draft === '2019' ? await import('ajv/dist/2019.js') : await import('ajv');
  } catch {
    return refuse(
      'An endpoint has a JSON Schema, which needs Ajv 8. Install "ajv", or pass `ajv`.',
    );
  }
}

async function createAjv(draft: Draft): Promise<AjvInstance> {
  const Ajv = unwrap<new (options: object) => AjvInstance>(await importAjv(draft));
  const options = { allErrors: true, useDefaults: true, ownProperties: true };
  // OpenAPI's annotations check nothing. Any other unknown keyword may be a typo, and is refused.
  const keywords = ['example', 'externalDocs', 'xml'];
  const ajv = new Ajv({ ...options, keywords, strictTypes: false, strictTuples: false });
  try {
    unwrap<(ajv: AjvInstance) => void>(await import('ajv-formats'))(ajv);
  } catch {
    // Without it, Ajv refuses a schema that has a `format`, and names the format.
  }
  return ajv;
}

/** Loads Ajv, an optional peer, when the first JSON Schema is met. */
export function installedAjv(): AjvSource {
  const instances = new Map<Draft, Promise<AjvInstance>>();
  return (schema) => {
    const { $schema = '' } = schema as { $schema?: string };
    const draft = (/\/draft\/(2019|2020)-/.exec($schema)?.[1] ?? 'draft-07') as Draft;
    if (!instances.has(draft)) instances.set(draft, createAjv(draft));
    return instances.get(draft);
  };
}
