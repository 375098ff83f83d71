import type { GetTextTranslation } from 'gettext-parser';

/** An entry of a PO or MO file. */
export interface GettextMessage extends GetTextTranslation {
  line?: number;
  /** Why its texts cannot be trusted. */
  fault?: string;
}

export function keyOf({ msgctxt, msgid }: GettextMessage): string {
  return msgctxt ? `${msgctxt}.${msgid}` : msgid;
}

export function flagsOf(message: GettextMessage | undefined): string[] {
  return message?.comments?.flag?.split(/\s*[,\n]\s*/).filter(Boolean) ?? [];
}

export function isFuzzy(message: GettextMessage): boolean {
  return /(?:^|[\s,])fuzzy\b/.test(message.comments?.flag ?? '');
}

export function sourcesOf({ msgid, msgid_plural }: GettextMessage): string[] {
  return msgid_plural === undefined ? [msgid] : [msgid, msgid_plural];
}

/** A header's `Plural-Forms`, unless it is a template's. */
export function declaredForms(headers: Record<string, string>): string | undefined {
  const header = headers['Plural-Forms'] ?? '';
  return /nplurals\s*=\s*\d/i.test(header) ? header : undefined;
}

/** The value that chooses a plural's form, where Lingui notes it. */
export function variableOf(message: GettextMessage): string | undefined {
  return /js-lingui:.*\bpluralize_on=(\w+)/.exec(message.comments?.extracted ?? '')?.[1];
}
