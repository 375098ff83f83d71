import { building, pagePaths, routingOptions } from 'virtual:glossa/kit';
import { filesByRoute, hashes, loadFiles, matches, notFoundFiles } from 'virtual:glossa/kit/server';
import { getDirection, htmlOutput } from '@glossa/core';
import { NO_ORIGIN, toTag } from '../alternates.ts';
import { PAYLOAD_ID, type Payload } from '../payload.ts';
import { linkTo, urls } from '../site.ts';
import type { Visit } from '../visit.ts';

export interface PageRequest {
  visit: Visit;
  routeId: string | null;
  /** Whether this is the one page that a static host sends for every other URL. */
  isFallback: boolean;
  cookie: Payload['cookie'];
}

/** A comment, which may quote a tag, or the start tag of `<html>`. */
const HTML_TAG = /<!--.*?-->|<html((?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)>/gis;
const ATTRIBUTE = /\s+([^\s=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|\S*))?/g;

function withLanguage(html: string, locale: string): string {
  const tag = [...html.matchAll(HTML_TAG)].find(([, attributes]) => attributes !== undefined);
  if (!tag) return html;
  const others = tag[1]?.replace(ATTRIBUTE, (all, name) => (/^(lang|dir)$/i.test(name) ? '' : all));
  const start = `<html lang="${toTag(locale)}" dir="${getDirection(locale)}"${others}>`;
  return html.slice(0, tag.index) + start + html.slice(tag.index + tag[0].length);
}

async function payloadOf({ visit, routeId, isFallback, cookie }: PageRequest): Promise<Payload> {
  if (isFallback) return { hashes, cookie, matches };
  const { locale, url } = visit;
  const all = await loadFiles(locale);
  const needed = filesByRoute.get(routeId ?? '') ?? notFoundFiles;
  const files = all && Object.fromEntries(needed.map((file) => [file, all[file]]));
  const isForAll = building && !urls.read(url)?.locale;
  return { locale, files, hashes, cookie, matches: isForAll ? matches : undefined };
}

/** Links that lead SvelteKit's crawler to this page in the locales that it does not link to. */
function crawlerLinks(html: string, { url }: Visit): string {
  const path = urls.read(url)?.path;
  if (!path || !pagePaths.test(path)) return '';
  const links = routingOptions.locales
    .map((locale) => linkTo(path, locale, url))
    .filter((link) => link.startsWith('/') && link !== url.pathname)
    .map((link) => `href="${htmlOutput.leaf(link)}"`)
    .filter((href) => !html.includes(href));
  return links.length > 0 ? `<template><a ${links.join('></a><a ')}></a></template>` : '';
}

let hasWarned = false;

function warnOfOrigin(html: string, { url }: Visit): void {
  if (hasWarned || url.origin !== NO_ORIGIN || !html.includes('hreflang="x-default" href="/'))
    return;
  hasWarned = true;
  console.warn(
    'Glossa: the hreflang links of prerendered pages are relative, and search engines want whole URLs. Set `origin` in glossa.config.',
  );
}

/** Sets `lang` and `dir`, and adds the page's messages for the browser. */
export async function finishPage(html: string, request: PageRequest): Promise<string> {
  if (building) warnOfOrigin(html, request.visit);
  let added = building && !request.isFallback ? crawlerLinks(html, request.visit) : '';
  // With `csr = false` there is no script that starts the app.
  if (html.includes('__sveltekit')) {
    const json = JSON.stringify(await payloadOf(request)).replaceAll('<', '\\u003c');
    added += `<script type="application/json" id="${PAYLOAD_ID}">${json}</script>`;
  }
  // It must be parsed before the app starts. Both tags are optional in HTML.
  const position = [/<\/head>\s*<body\b/i, /<\/head>|<body\b/i, /<script\b|$/i]
    .map((place) => html.search(place))
    .find((found) => found >= 0);
  return withLanguage(html.slice(0, position) + added + html.slice(position), request.visit.locale);
}
