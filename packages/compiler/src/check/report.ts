import type { CheckCode } from '@glossa/core';

/** Records a finding about the message at hand. */
export type Report = (code: CheckCode, message: string) => void;
