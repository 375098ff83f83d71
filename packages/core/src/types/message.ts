// The compile-time twin of message/parse.ts. It finds names, and leaves validity to the parser.

/** What a plain `{name}` prints. */
export type TextValue = string | number | bigint | boolean;

/** What is known of one message: the values it needs and the tags it has. */
export interface MessageSpec {
  values: unknown;
  tags: string;
}

/** The spec of a message whose text is not known. */
export interface AnySpec {
  values: Record<string, unknown>;
  tags: string;
}

type Space = ' ' | '\n' | '\r' | '\t' | '\u00a0';
type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type NonLetter = Space | Characters<'0123456789!"#$%&()*+,-./:;<=>?@[]^_`{|}~«»“”„'>;

type Elides<Before, After> = Before extends '' | `${string}${NonLetter}`
  ? false
  : After extends `${'{' | '<'}${"'" | '{' | '}' | '<'}${string}` | `${'}' | '>'}${string}`
    ? false
    : true;

type AfterQuotation<Text> = Text extends `${string}'${infer Rest}`
  ? Rest extends `'${infer More}`
    ? AfterQuotation<More>
    : Rest
  : '';

/** The text without what apostrophes quote. */
type Unquote<Text, Done extends string = ''> = Text extends `${infer Before}'${infer After}`
  ? After extends `'${infer Rest}`
    ? Unquote<Rest, `${Done}${Before}`>
    : After extends `${'{' | '}' | '<' | '>'}${string}`
      ? Unquote<
          Elides<Before, After> extends true ? After : AfterQuotation<After>,
          `${Done}${Before}`
        >
      : Unquote<After, `${Done}${Before}`>
  : `${Done}${Text & string}`;

type ValueOf<Type> = Type extends 'plural' | 'selectordinal' | 'number'
  ? number | bigint
  : Type extends 'date' | 'time'
    ? Date | number | string
    : Type extends 'select'
      ? string | number | boolean
      : Type extends 'format'
        ? NonNullable<unknown>
        : TextValue;

type AtPath<Path extends string, Value> = Path extends `${infer Name}.${infer Rest}`
  ? { [_ in Name]: AtPath<Rest, Value> }
  : { [_ in Path]: Value };

type Field<Name extends string, Type> = Name extends `${string}.${string}`
  ? { [_ in Name]: ValueOf<Type> } | AtPath<Name, ValueOf<Type>>
  : { [_ in Name]: ValueOf<Type> };

/** A named formatter takes its options among the values. */
type Typed<Name extends string, Type> = Type extends 'format'
  ? Field<Name, Type> & Record<string, unknown>
  : Field<Name, Type>;

/** The value of the argument whose text starts here, just after its `{`. */
type Argument<Text> = Text extends `${infer Head}}${string}`
  ? Head extends `${infer Name},${infer Type}`
    ? Typed<Trim<Name>, Trim<Type extends `${infer First},${string}` ? First : Type>>
    : Field<Trim<Head>, ''>
  : unknown;

/** The open braces that are left after the `}`s in a text. */
type Close<Text, Open> = Text extends `${string}}${infer Rest}`
  ? Close<Rest, Open extends [unknown, ...infer Outer] ? Outer : []>
  : Open;

type BeforeDefault = `${string}${Space | ',' | '}'}undefined`;

/** Whether the argument that starts here has an `undefined` branch of its own. */
type HasDefault<Text, Open = [0]> = Text extends `${infer Before}{${infer Rest}`
  ? Close<Before, Open> extends infer Left extends [unknown, ...unknown[]]
    ? [Left, Trim<`,${Before}`>] extends [[unknown], BeforeDefault]
      ? true
      : HasDefault<Rest, [0, ...Left]>
    : false
  : false;

type KindOf<Text> = Text extends `${string}undefined${string}`
  ? HasDefault<Text> extends true
    ? 'optional'
    : 'argument'
  : 'argument';

/** A caller who leaves out an optional select's value never reaches its other branches. */
type BranchOf<Kind, Before extends string> = Kind extends 'optional'
  ? Trim<`,${Before}`> extends BeforeDefault
    ? 'branch'
    : 'avoidable'
  : 'branch';

type Needed<Fields, Kind, Open extends unknown[]> = Kind extends 'optional'
  ? Partial<Fields>
  : 'avoidable' extends Open[number]
    ? Partial<Fields>
    : Fields;

/** Braces alternate: in text one opens an argument, and in an argument one opens a branch. */
type Arguments<Text, Open = [], Found = unknown> = Text extends `${infer Before}{${infer Rest}`
  ? Close<Before, Open> extends infer Left extends unknown[]
    ? Left extends ['argument' | 'optional', ...unknown[]]
      ? Arguments<Rest, [BranchOf<Left[0], Before>, ...Left], Found>
      : Arguments<Rest, [KindOf<Rest>, ...Left], Found & Needed<Argument<Rest>, KindOf<Rest>, Left>>
    : never
  : Found;

type TagOf<Inside, Source> = Inside extends `/${infer Name}`
  ? Source extends `${string}<${Name}${'>' | Space}${string}`
    ? Name
    : never
  : Inside extends `${infer Name}/`
    ? Exclude<Name extends `${infer First} ${string}` ? First : Name, ''>
    : Inside & 'br';

type Tags<Text, Source = Text, Found = never> = Text extends `${string}<${infer Rest}`
  ? Tags<
      Rest,
      Source,
      Found | (Rest extends `${infer Inside}>${string}` ? TagOf<Inside, Source> : never)
    >
  : Found;

type Merge<Fields> = { [Name in keyof Fields]: Fields[Name] } & {};

/** The values that a message needs, from its literal text or its function's parameter. */
export type MessageValues<Source> = [Source] extends [string]
  ? string extends Source
    ? AnySpec['values']
    : Merge<Arguments<Unquote<Source>>>
  : Source extends (values: infer Values, locale: never) => string
    ? Merge<Values>
    : Source extends object
      ? AnySpec['values']
      : never;

/** The names of a message's tags, from its literal text. */
export type MessageTags<Source> = Source extends string
  ? string extends Source
    ? string
    : Tags<Unquote<Source>>
  : Source extends (...values: never) => string
    ? never
    : string;

export type MessageSpecOf<Source> = { values: MessageValues<Source>; tags: MessageTags<Source> };
