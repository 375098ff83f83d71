// What `@glossa/server/endpoints` is in a browser. Nothing here may reach the request scope.

export { defineEndpoints } from './table/define-endpoints.ts';
export type {
  Endpoint,
  EndpointDefinition,
  EndpointsConfig,
  Service,
} from './table/definition.ts';
export type { EndpointMatch, Endpoints, InputOf } from './table/types.ts';
export type { Problem, ValidationError } from './validation/problem-document.ts';
export {
  type Validation,
  validateEndpoint,
} from './validation/validate-endpoint.ts';
