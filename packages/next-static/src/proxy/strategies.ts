import type { DetectionInput, DetectionStrategy } from '@glossa/core';
import type { Detection } from './proxy-setup.ts';

/** The config's `detect`, in which a cookie that holds one of `localeAliases` means its locale. */
export function strategiesFor(
  { detect = ['cookie', 'header'], localeAliases }: Detection,
  cookieName: string | undefined,
): DetectionStrategy<DetectionInput, string | undefined>[] {
  const aliases = Object.entries(localeAliases ?? {});
  const cookie = ({ headers }: DetectionInput): string | undefined => {
    const sent = headers?.get('cookie')?.split(/; */);
    return aliases.find(([alias]) => sent?.includes(`${cookieName}=${alias}`))?.[1];
  };
  if (!cookieName || aliases.length === 0) return [...detect];
  return detect.flatMap((name) => [...(name === 'cookie' ? [cookie] : []), name]);
}
