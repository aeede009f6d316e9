/**
 * Told how long work is getting on: its phase and, where known, how many cycles of the basis are still to do.
 * It is called often, so it should be cheap.
 */
export type Progress = (phase: string, missing?: number) => void;

export const noProgress: Progress = () => {};
