import { getScope } from '@glossa/server/internal';
import {
  createPath,
  createSwitchLocalePath,
  type LinkContext,
  type Path,
  type SwitchLocalePath,
} from './link-functions.ts';
import { requirePage, requireRouting, translatePage } from './request/page-links.ts';
import { getPageState } from './request/page-state.ts';

export { setAlternateParams } from './request/page-links.ts';

const context: LinkContext = {
  routing: requireRouting,
  locale: () => getScope()?.t?.locale,
  url: () => getPageState()?.url,
  translatePage: (locale, forcePrefix) => translatePage(requirePage(), locale, forcePrefix),
};

/** The link to a named route, or to a default-locale path such as `/about`, in the current locale. */
export const path: Path = createPath(context);

/**
 * The link to a page in another locale; with no URL, to the current page. Where the current page
 * has no translation, it leads to that locale's home page.
 */
export const switchLocalePath: SwitchLocalePath = createSwitchLocalePath(context);
