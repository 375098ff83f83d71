// Worded so that no number needs a plural: these texts are filled in without the parser.
export const en = {
  problem: {
    400: 'Bad request',
    401: 'Unauthorized',
    403: 'Forbidden',
    404: 'Not found',
    405: 'Method not allowed',
    409: 'Conflict',
    413: 'Content too large',
    415: 'Unsupported media type',
    422: 'Unprocessable content',
    429: 'Too many requests',
    500: 'Internal server error',
    501: 'Not implemented',
    503: 'Service unavailable',
    invalid: 'Some values are missing or not valid.',
    malformed: 'The request could not be read.',
  },
  validation: {
    required: 'This value is required.',
    type: 'Must be of type {expected}.',
    minLength: 'Too short: the minimum length is {min}.',
    maxLength: 'Too long: the maximum length is {max}.',
    minItems: 'Too few items: the minimum is {min}.',
    maxItems: 'Too many items: the maximum is {max}.',
    min: 'Must be at least {min}.',
    max: 'Must be at most {max}.',
    greaterThan: 'Must be greater than {min}.',
    lessThan: 'Must be less than {max}.',
    multipleOf: 'Must be a multiple of {divisor}.',
    email: 'Must be a valid email address.',
    url: 'Must be a valid URL.',
    format: 'The format is not valid.',
    oneOf: 'Must be one of: {options}.',
    unknownKey: 'This field is not allowed.',
    invalid: 'This value is not valid.',
  },
};

export type BuiltInMessages = typeof en;

export type ValidationCode = keyof BuiltInMessages['validation'];
