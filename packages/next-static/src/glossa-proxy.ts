import type { ProxySetup } from './proxy/proxy-setup.ts';

// The loader replaces this module. What stands here is what an app without the plugin gets.

export const proxySetup: ProxySetup | undefined = undefined;
