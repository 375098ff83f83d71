/** The parts of a request that a schema can describe. */
export const PARTS = ['params', 'query', 'headers', 'body'] as const;

export type Part = (typeof PARTS)[number];

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type StandardResult =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

/** The part of https://standardschema.dev that is used here. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** A Standard Schema, or a JSON Schema. */
export type Schema = StandardSchema | object;

export type OutputOf<Given, Otherwise> =
  Given extends StandardSchema<unknown, infer Output> ? Output : Otherwise;

export interface AjvError {
  keyword: string;
  instancePath: string;
  params: Record<string, unknown>;
}

/** An instance of Ajv. */
export interface AjvInstance {
  compile(schema: object): ((data: unknown) => unknown) & { errors?: AjvError[] | null };
}

export function isStandardSchema(value: unknown): value is StandardSchema {
  return Object(value) === value && '~standard' in (value as object);
}
