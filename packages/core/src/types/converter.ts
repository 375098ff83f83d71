import type { GlossaError } from '../error.ts';
import type { Message, Messages } from './catalog.ts';

/** Turns a catalog into ICU messages as it arrives. `createConverter` makes one. */
export type Converter = (
  catalog: Messages,
  locale: string,
  context: { namespace: string | undefined; report(error: GlossaError): void },
) => Messages;

type Category = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';

/** Only the converter knows which values a converted plural has beside its count. */
type Plural = (values: { count: number | bigint } & Record<string, unknown>) => string;

/** i18next's `files_one` is `files`, where there is a `files_other`. */
type Stem<Name, Names> = Name extends `${infer Before}_${Category}`
  ? `${Before}_other` extends Names
    ? Before extends `${infer Ranked}_ordinal`
      ? Ranked
      : Before
    : Name
  : Name extends `${infer Before extends Names & string}_plural`
    ? Before
    : Name;

/** A catalog as a converter leaves it: a plural is one message, and text in another syntax is untyped. */
export type Converted<Value> = Value extends string
  ? Value extends `${string}${'{{' | '%' | '$'}${string}`
    ? string
    : Value
  : Value extends Message | number | boolean | null | undefined
    ? Value
    : Value extends readonly unknown[]
      ? { [Index in keyof Value]: Converted<Value[Index]> }
      : [keyof Value] extends [never]
        ? Value
        : [keyof Value] extends [Category]
          ? Plural
          : {
              [Name in keyof Value as Stem<Name, keyof Value>]: Stem<Name, keyof Value> extends Name
                ? Converted<Value[Name]>
                : Plural;
            };
