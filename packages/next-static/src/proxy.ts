import { createProxy, type GlossaProxy } from './proxy/create-proxy.ts';

export { createProxy, type OwnProxy, type ProxyOptions } from './proxy/create-proxy.ts';

/** Sends each visitor to their locale's URL, and each such URL to its page under `[locale]`. */
export const proxy: GlossaProxy = /* @__PURE__ */ createProxy();
