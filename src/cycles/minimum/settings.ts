import { noProgress, type Progress } from '../progress.js';

/** The engine's thresholds. None changes the weights of the answer; tests lower them to reach every path. */
export interface Settings {
  progress: Progress;
  /** How many candidates may wait, besides four for each cycle still missing. */
  spareCandidates: number;
}

export const DEFAULT_SETTINGS: Settings = {
  progress: noProgress,
  spareCandidates: 200_000,
};
