import type { RichSegment } from '../message/render-segments.ts';
import type { Messages, ValueAt } from './catalog.ts';
import type { AnySpec, TextValue } from './message.ts';
import type { Locale, Namespace, TranslatorOptions } from './options.ts';
import type { CatalogNamespace, CatalogSchema, Combine, InferredFrom, SchemaOf } from './schema.ts';

export type { RichSegment } from '../message/render-segments.ts';
export type { Formats, TranslationSource, TranslatorOptions } from './options.ts';

/** When the key is a union, the values must suit each of its messages. */
type ValuesOf<Spec> = (
  Spec extends { values: infer Values }
    ? (values: Values) => void
    : never
) extends (values: infer All) => void
  ? All
  : never;

type TagsOf<Spec> = Spec[keyof Spec & 'tags'] & string;

type NoValues = Record<string, never>;

/** A parameter that is optional when nothing in it is required. */
type Parameter<Values, Rest extends unknown[] = []> = [Values] extends [never]
  ? [values: never]
  : NoValues extends Values
    ? [
        values?: string extends keyof Values
          ? Values | object
          : object extends Required<Values>
            ? NoValues
            : Values,
        ...Rest,
      ]
    : [values: Values, ...Rest];

/** In rich text a plain `{name}` may also be an object, such as an element. */
type Widen<Values, Extra> = {
  [Name in keyof Values]: TextValue extends Values[Name] ? Values[Name] | Extra : Values[Name];
};

export type TextArguments<Spec, Rest extends unknown[] = []> = Parameter<ValuesOf<Spec>, Rest>;

export type RichArguments<Spec, Rest extends unknown[] = []> = Parameter<
  Widen<ValuesOf<Spec>, object>,
  Rest
>;

/** A function for each tag; `br` has one built in. */
type Renderers<Tag extends string, Renderer> = Record<Exclude<Tag, 'br'>, Renderer> & {
  [_ in Tag & 'br']?: Renderer;
};

/** The arguments after the key where tags are rendered: among the values, or after them. */
export type RenderArguments<Spec, Renderer, Extra = never> =
  string extends TagsOf<Spec>
    ? [
        values?: Record<string, Renderer | TextValue | object | null | undefined> | object,
        renderers?: Record<string, Renderer>,
      ]
    : // Naming the two halves has the compiler work each out once.
      [Widen<ValuesOf<Spec>, Extra>, Renderers<TagsOf<Spec>, Renderer>] extends [
          infer Values,
          infer Tags,
        ]
      ? Parameter<Values & Tags> | [values: Parameter<Values>[0], renderers: Tags]
      : never;

type Key<Schema> = keyof Schema & string;

declare const noKey: unique symbol;

/**
 * No key has this type. The compiler takes a wrong key for all the allowed ones at once, which this
 * one among them gives away. Merging the values of a whole catalog would take minutes, and the
 * error would be about the values.
 */
type NoKey = string & { [noKey]: true };

/** What the type of a key is inferred within. */
export type KeyOf<Schema> = Key<Schema> | NoKey;

/** The key as it was given, or, for a wrong one, those that are right. */
export type KeyAt<Schema, Name> = NoKey extends Name ? Key<Schema> : Name;

/** The values and tags of a key. Narrowing `Name` instead would pair every key with every other. */
export type SpecAt<Schema, Name extends KeyOf<Schema>> = NoKey extends Name
  ? AnySpec
  : (Schema & Record<NoKey, never>)[Name];

/** How `glossa.d.ts` gives a spec the source texts of its message's group. */
export type WithTexts<Texts> = { texts?: object | Texts };

type LastName<Key extends string> = Key extends `${string}.${infer Rest}` ? LastName<Rest> : Key;

/** The source text of a key. An editor shows it, as a type argument, when `t` is hovered. */
export type TextAt<Schema, Name extends KeyOf<Schema>> =
  SpecAt<Schema, Name> extends WithTexts<infer Texts extends Record<string, string>>
    ? Texts[LastName<Name>]
    : RawValue<Schema, Name>;

/** `Path` if it is a key or begins one; else the keys, for the compiler's error to list. */
type RawKey<Schema, Path extends string> = Path extends keyof Schema
  ? Path
  : [keyof Schema & `${Path}.${string}`] extends [never]
    ? Key<Schema>
    : Path;

type RawValue<Schema, Path extends string> =
  Schema extends InferredFrom<infer Catalog>
    ? [ValueAt<Catalog, Path>] extends [never]
      ? unknown
      : ValueAt<Catalog, Path>
    : unknown;

/** The members that every adapter's translator has. They differ only in `rich`. */
export interface BaseTranslator<Schema = SchemaOf> {
  /** The message as plain text. Tags are dropped, and their content stays. */
  <Name extends KeyOf<Schema>, _Text = TextAt<Schema, Name>>(
    key: KeyAt<Schema, Name>,
    ...values: TextArguments<SpecAt<Schema, Name>>
  ): string;
  /** The message as safe HTML. Each renderer gets its tag's content, already escaped. */
  markup<Name extends KeyOf<Schema>, _Text = TextAt<Schema, Name>>(
    key: KeyAt<Schema, Name>,
    ...values: RenderArguments<SpecAt<Schema, Name>, (html: string) => string>
  ): string;
  /** Whether any catalog has a message under the key. */
  has(key: Key<Schema>): boolean;
  has(key: string): key is Key<Schema>;
  /** A copy of what is stored under the key, unformatted: text, a group or an array. */
  raw<Path extends string>(key: RawKey<Schema, Path>): RawValue<Schema, Path>;
  readonly locale: Locale;
  readonly dir: 'ltr' | 'rtl';
  /** What this translator was made from. */
  readonly options: TranslatorOptions;
  /** Carries the type only. */
  readonly schema?: Schema;
}

/** The type of any adapter's `t`, at the root or in a namespace: for a function that is given one. */
export type TFunction<Name extends Namespace | undefined = undefined> = BaseTranslator<
  SchemaOf<Name>
>;

/** Translates keys in one locale. It never changes. */
export interface Translator<Schema = SchemaOf> extends BaseTranslator<Schema> {
  /** The message as segments of text, tags and objects, for a framework to render. */
  rich<Name extends KeyOf<Schema>, _Text = TextAt<Schema, Name>>(
    key: KeyAt<Schema, Name>,
    ...values: RichArguments<SpecAt<Schema, Name>>
  ): RichSegment[];
}

export type CreateTranslator = <
  const Catalog extends Messages,
  const Fallbacks extends NonNullable<TranslatorOptions['fallbacks']> = [],
  const Name extends CatalogNamespace<Combine<Catalog, Fallbacks>> | undefined = undefined,
>(
  options: Omit<TranslatorOptions, 'messages' | 'fallbacks' | 'namespace'> & {
    messages: Catalog;
    fallbacks?: Fallbacks;
    namespace?: Name;
  },
) => Translator<CatalogSchema<Combine<Catalog, Fallbacks>, Name>>;
