/** Does `OPERATIONS` things and gives their results, which are the same at either size. */
export type Task = () => string[];

export const OPERATIONS = 1000;
export const GROWTH = 10;
