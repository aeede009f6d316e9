/** What is known of the weights of cycles before any search. */
export interface Weighing {
  /** No cycle is lighter. */
  floor: number;
  /** The limit of the first round. */
  limit: number;
  /** Every cycle weighs a multiple of this; 0 if weights are not whole. */
  step: number;
}

/** The factor by which a search should cost more from one round to the next. */
const WORK_GROWTH = 2.2;

/**
 * The weight limits of the rounds. A round finds the cycles lighter than `limit`, and knows that all those
 * lighter than `floor` are spanned. Small steps repeat work, and large ones overshoot, which is costly where
 * balls grow exponentially; so each step is fitted to how fast the work grew over the last ones.
 */
export class Schedule {
  floor: number;
  limit: number;
  private readonly step: number;
  private lastWork = 0;
  private lastRate = 0;
  private steepness = 0;
  private idleRounds = 0;

  constructor({ floor, limit, step }: Weighing) {
    this.floor = floor;
    this.limit = limit;
    this.step = step;
  }

  /** Whether searches are large and grow like a low power of their radius, as in maps and meshes. */
  isFlat(largeSearch: number): boolean {
    return this.lastWork > largeSearch && this.steepness < 3.5;
  }

  /** Moves on to the next round, given the mean cost of a search in the one that ended. */
  advance(work: number): void {
    const { floor, limit, step, lastWork } = this;
    const rate = lastWork > 0 ? Math.max(0, Math.log(work / lastWork)) / (limit - floor) : 0;
    // Breadth-first work rises at every other length only, so one round says too little.
    const steepness = Math.max(rate, this.lastRate) * limit;
    this.idleRounds = work <= lastWork ? this.idleRounds + 1 : 0;
    const largest = this.idleRounds > 2 ? this.idleRounds : 0.3;
    const growth = Math.max(0.02, Math.min(largest, Math.log(WORK_GROWTH) / steepness));

    this.steepness = steepness;
    this.lastWork = work;
    this.lastRate = rate;
    this.floor = limit;
    if (step === 0) this.limit += limit * growth + Number.MIN_VALUE;
    else this.limit += limit < 10 * step ? step : step * Math.max(1, Math.floor((limit * growth) / step));
  }
}
