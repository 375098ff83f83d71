import { routingOptions } from 'virtual:glossa';
import { createRouting } from '@glossa/core/routing';

export const routing = createRouting(routingOptions);
