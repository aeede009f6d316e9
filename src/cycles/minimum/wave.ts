// A wave is a run of searches between which no fingerprint changes, so that any thread can do any of them.
import { CycleList, type Cycles } from '../../graph/cycle-list.js';
import type { CandidateSearch } from './search.js';

export interface Wave {
  round: number;
  limit: number;
  /** The round's roots so far. Each is out of the graph for those after it. */
  roots: Int32Array;
  /** The first root of this wave, which runs to the end of `roots`. */
  first: number;
  /** How many roots a thread takes at a time. */
  chunkSize: number;
  /** How many arcs it is likely to look at. */
  expectedWork: number;
}

/** What the searches of one chunk found, as plain data that can pass between threads. */
export interface Harvest extends Cycles {
  work: number;
}

export interface Team {
  /** The harvest of each chunk, in order, or `undefined` if the wave is not worth sharing. */
  share(wave: Wave, own: ChunkSearch): Harvest[] | undefined;
}

export function chunkCount({ roots, first, chunkSize }: Wave): number {
  return Math.ceil((roots.length - first) / chunkSize);
}

/** One thread's part in waves. It must be given its chunks in rising order. */
export class ChunkSearch {
  private round = -1;
  private removed = 0;

  constructor(readonly search: CandidateSearch) {}

  /** Puts the graph in the state that the search from `roots[next]` needs. */
  catchUp(round: number, roots: Int32Array, next: number): void {
    if (round !== this.round) {
      this.search.ball.restore();
      this.round = round;
      this.removed = 0;
    }
    while (this.removed < next) this.search.ball.remove(roots[this.removed++]);
  }

  harvest({ round, limit, roots, first, chunkSize }: Wave, chunk: number): Harvest {
    const { search } = this;
    const from = first + chunk * chunkSize;
    const workBefore = search.ball.work;
    const found = new CycleList();
    this.catchUp(round, roots, from);
    for (let i = from; i < from + chunkSize && i < roots.length; i++) search.run(roots[i], limit, limit, found);
    const { count, edges, starts, weights } = found;
    return { count, edges, starts, weights, work: search.ball.work - workBefore };
  }
}
