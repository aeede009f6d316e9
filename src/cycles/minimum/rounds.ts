import { IntList } from '../../graph/arrays.js';
import { CycleList } from '../../graph/cycle-list.js';
import type { Network } from '../../graph/graph.js';
import { Greedy } from './greedy.js';
import { prepare } from './prepare.js';
import { Roots } from './roots.js';
import { Schedule } from './schedule.js';
import { CandidateSearch } from './search.js';
import type { Settings } from './settings.js';

/** How far past the limit a search looks where that is likely to spare other searches. */
const REACH = 1.4;

/** Finds a minimum cycle basis in rounds of bounded searches, with a growing limit on the weight. */
export class Rounds {
  private readonly greedy: Greedy;
  private readonly schedule: Schedule;
  private readonly search: CandidateSearch;
  private readonly roots: Roots;
  private readonly found = new CycleList();
  private readonly waiting = new CycleList();

  /** @param network Has at least one edge, and no self-loop. */
  constructor(
    network: Network,
    private readonly settings: Settings,
  ) {
    const { adjacency, byDegree, variables, weighing } = prepare(network);
    const prints = new Int32Array(2 * network.edgeCount);
    this.greedy = new Greedy(variables, prints);
    this.schedule = new Schedule(weighing);
    this.search = new CandidateSearch(adjacency, prints);
    this.roots = new Roots(byDegree, this.search.ball, prints);
  }

  solve(): CycleList {
    while (this.greedy.missing > 0) {
      const work = this.searchRound();
      this.greedy.offer(this.waiting, Infinity);
      this.waiting.clear();
      this.schedule.advance(work);
    }
    return this.greedy.kept;
  }

  /** Gathers the round's candidates, and returns the mean cost of a search. */
  private searchRound(): number {
    const { greedy, schedule, search, found, waiting } = this;
    const roots = new IntList();
    const workBefore = search.ball.work;
    search.ball.restore();
    this.roots.startRound();
    for (let next = 0; greedy.missing > 0; next++) {
      this.roots.take(1, roots);
      if (next === roots.length) break;
      const reach = schedule.flat && found.count === 0 ? Math.ceil(schedule.limit * REACH) : schedule.limit;
      found.clear();
      search.run(roots.items[next], schedule.limit, reach, found);
      greedy.sift(found, schedule.floor, waiting);
      if (waiting.count > this.settings.spareCandidates + 4 * greedy.missing) this.relieve();
      this.settings.progress('searching', greedy.kept.count, greedy.rank);
    }
    return (search.ball.work - workBefore) / roots.length;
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
