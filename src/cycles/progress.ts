/** Told how long work is getting on. It is called often, so it should be cheap. */
export type Progress = (phase: string, done: number, total: number) => void;

export const noProgress: Progress = () => {};
