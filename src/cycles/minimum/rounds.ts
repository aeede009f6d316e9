import { IntList } from '../../graph/arrays.js';
import { CycleList } from '../../graph/cycle-list.js';
import type { Network } from '../../graph/graph.js';
import { Greedy } from './greedy.js';
import { prepare } from './prepare.js';
import { Roots } from './roots.js';
import { Schedule } from './schedule.js';
import { CandidateSearch } from './search.js';
import type { Settings } from './settings.js';
import { ChunkSearch, chunkCount, type Wave } from './wave.js';

/** How far past the limit a search looks where that is likely to spare other searches. */
const REACH = 1.4;
const CHUNKS_PER_WAVE = 32;

/** Finds a minimum cycle basis in rounds of bounded searches, with a growing limit on the weight. */
export class Rounds {
  private readonly greedy: Greedy;
  private readonly schedule: Schedule;
  private readonly search: CandidateSearch;
  private readonly chunks: ChunkSearch;
  private readonly roots: Roots;
  private readonly found = new CycleList();
  private readonly waiting = new CycleList();
  // The round in hand: its number, its roots, and what their searches have cost and found.
  private round = 0;
  private readonly chosen = new IntList();
  private work = 0;
  private candidates = 0;

  /** @param network Has at least one edge, and no self-loop. */
  constructor(
    network: Network,
    private readonly settings: Settings,
  ) {
    const { adjacency, byDegree, variables, weighing } = prepare(network);
    const prints = new Int32Array(2 * network.edgeCount);
    this.greedy = new Greedy(variables, prints, settings);
    this.schedule = new Schedule(weighing);
    this.search = new CandidateSearch(adjacency, prints);
    this.chunks = new ChunkSearch(this.search);
    this.roots = new Roots(byDegree, this.search.ball, prints);
  }

  solve(): CycleList {
    for (; this.greedy.missing > 0; this.round++) {
      this.searchRound();
      this.greedy.offer(this.waiting, Infinity);
      this.waiting.clear();
      this.schedule.advance(this.work / this.chosen.length);
    }
    return this.greedy.kept;
  }

  private searchRound(): void {
    const { greedy, chosen, settings } = this;
    const flat = this.schedule.isFlat(settings.largeSearch);
    chosen.length = 0;
    this.work = 0;
    this.candidates = 0;
    this.roots.startRound();
    while (greedy.missing > 0) {
      const first = chosen.length;
      this.chunks.catchUp(this.round, chosen.items, first);
      this.roots.take(flat ? 1 : this.waveSize(), chosen);
      if (chosen.length === first) return;
      if (chosen.length === first + 1) this.searchFrom(chosen.items[first], flat);
      else this.searchWave(first);
      if (this.waiting.count > settings.spareCandidates + 4 * greedy.missing) this.relieve();
      settings.progress('searching', greedy.missing);
    }
  }

  /**
   * Small searches go one by one, so that each sees what the last has settled. Large ones go in waves, whose
   * size depends on the graph alone: that makes the answer the same with any number of threads.
   */
  private waveSize(): number {
    const { largeSearch, waveWork, spareCandidates } = this.settings;
    const done = this.chosen.length;
    if (this.work <= largeSearch * done || this.work < 16 * this.candidates) return 1;
    const bySize = Math.min(waveWork / this.work, spareCandidates / (this.candidates + 1), 1);
    return Math.max(1, Math.floor(done * bySize));
  }

  private searchFrom(root: number, flat: boolean): void {
    const { search, found } = this;
    const { limit, floor } = this.schedule;
    const workBefore = search.ball.work;
    const reach = flat && found.count === 0 ? Math.ceil(limit * REACH) : limit;
    found.clear();
    search.run(root, limit, reach, found);
    this.work += search.ball.work - workBefore;
    this.candidates += found.count;
    this.greedy.sift(found, floor, this.waiting);
  }

  private searchWave(first: number): void {
    const size = this.chosen.length - first;
    const wave: Wave = {
      round: this.round,
      limit: this.schedule.limit,
      roots: this.chosen.view(),
      first,
      chunkSize: Math.ceil(size / CHUNKS_PER_WAVE),
      expectedWork: (this.work * size) / first,
    };
    const harvests =
      this.settings.team?.share(wave, this.chunks) ??
      Array.from({ length: chunkCount(wave) }, (_, chunk) => this.chunks.harvest(wave, chunk));
    for (const harvest of harvests) {
      this.work += harvest.work;
      this.candidates += harvest.count;
      this.greedy.sift(harvest, this.schedule.floor, this.waiting);
    }
  }

  /** Halves the waiting candidates: by lowering the round's limit, or by settling those that cannot be lighter. */
  private relieve(): void {
    const { waiting, schedule } = this;
    const median = waiting.weights.slice(0, waiting.count).sort()[waiting.count >> 1];
    if (median > schedule.floor) {
      schedule.limit = median;
      waiting.retain((cycle) => waiting.weights[cycle] < median);
    } else {
      this.greedy.offer(waiting, schedule.floor);
      waiting.retain((cycle) => waiting.weights[cycle] > schedule.floor);
    }
  }
}
