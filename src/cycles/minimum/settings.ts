import { noProgress, type Progress } from '../progress.js';
import type { Team } from './wave.js';

/** The engine's helpers and thresholds. None changes the weights of the answer; tests move them to reach every path. */
export interface Settings {
  progress: Progress;
  /** Other threads to share searches with. They change nothing in the answer. */
  team: Team | undefined;
  /** Trees are stripped if they hold more than this share of the edges. */
  leafShare: number;
  /** Chains are contracted if that saves more than this share of the edges. */
  chainShare: number;
  /** An edge is tried as a heavy one if it weighs more than this many typical edges. */
  heavyFactor: number;
  /** How many candidates may wait, besides four for each cycle still missing. */
  spareCandidates: number;
  /** Searches that look at more arcs than this may look past the limit, or else go in waves. */
  largeSearch: number;
  /** The most arcs that a wave of searches should look at. */
  waveWork: number;
  /** Edge classes are given up for the dense solver when their work passes this much for each edge of a cycle... */
  classWorkPerEdge: number;
  /** ...and this much besides. */
  spareClassWork: number;
  /** The least number of dependent candidates that the dense solver takes on at a time. */
  denseSurplus: number;
}

export const DEFAULT_SETTINGS: Settings = {
  progress: noProgress,
  team: undefined,
  leafShare: 0.02,
  chainShare: 0.25,
  heavyFactor: 6,
  spareCandidates: 200_000,
  largeSearch: 100,
  waveWork: 4_000_000,
  classWorkPerEdge: 20,
  spareClassWork: 1_000_000,
  denseSurplus: 500,
};
