// What the generated modules hold on a site that only uses the middleware.
export const siteData = undefined;
export const routingOptions = undefined;
export const formatters = undefined;
