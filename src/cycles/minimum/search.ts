import type { Adjacency } from '../../graph/adjacency.js';
import { withRoom } from '../../graph/arrays.js';
import type { CycleList } from '../../graph/cycle-list.js';
import { PrintTable } from '../span/fingerprint.js';
import { Ball, type ClosingListener } from './ball.js';

/** The branch of the root, and of members at distance 0 from it. */
const NO_BRANCH = 0;

/** Finds the candidates through one root after another. It only reads the graph and the fingerprints. */
export class CandidateSearch implements ClosingListener {
  readonly ball: Ball;
  private limit = 0;
  /** The weight of the lightest independent closed walk through the root. */
  private lightest = 0;

  // By member, worked out when a closing edge first asks: the fingerprint of the path from the root,
  // and that path's first member at a positive distance. `stamps` says for which search they hold.
  private readonly pathPrints: Int32Array;
  private readonly branches: Int32Array;
  private readonly stamps: Int32Array;
  private stamp = 0;
  private readonly path: Int32Array;

  // The lightest candidate of each fingerprint: (near, far, edge) triples, and their weights.
  private readonly table = new PrintTable();
  private closings = new Int32Array(96);
  private weights = new Float64Array(32);

  constructor(
    adjacency: Adjacency,
    readonly prints: Int32Array,
  ) {
    this.ball = new Ball(adjacency);
    this.pathPrints = new Int32Array(2 * adjacency.vertexCount);
    this.branches = new Int32Array(adjacency.vertexCount);
    this.stamps = new Int32Array(adjacency.vertexCount);
    this.path = new Int32Array(adjacency.vertexCount);
  }

  /**
   * Adds to `found` candidates that, with lighter cycles, span every cycle through the root that is lighter
   * than `limit`. Then takes the root out of the graph.
   *
   * A `reach` past the limit searches further, to take more vertices out. If no independent closed walk through
   * the root is lighter than L, no vertex within (L - limit) / 2 of it lies on a cycle that this round wants.
   */
  run(root: number, limit: number, reach: number, found: CycleList): void {
    const { ball, table } = this;
    this.limit = limit;
    this.lightest = reach;
    this.stamp = (this.stamp + 1) | 0;
    this.stamps[0] = this.stamp;
    table.clear();
    ball.explore(root, reach, this);

    const { closings, weights } = this;
    for (let i = 0; i < table.count; i++) {
      ball.trace(closings[3 * i], closings[3 * i + 1], closings[3 * i + 2], found);
      found.close(weights[i]);
    }
    ball.remove(root);
    if (reach === limit) return;
    for (let member = 1; member < ball.size && this.lightest - 2 * ball.distances[member] >= limit; member++) {
      ball.remove(ball.vertices[member]);
    }
  }

  closes(near: number, far: number, edge: number, weight: number): void {
    const { prints, pathPrints, stamps, branches } = this;
    if (stamps[near] !== this.stamp) this.followPath(near);
    if (stamps[far] !== this.stamp) this.followPath(far);
    const low = pathPrints[2 * near] ^ pathPrints[2 * far] ^ prints[2 * edge];
    const high = pathPrints[2 * near + 1] ^ pathPrints[2 * far + 1] ^ prints[2 * edge + 1];
    if ((low | high) === 0) return;
    if (weight < this.lightest) this.lightest = weight;
    // Two paths that share a stretch of positive weight close a lighter cycle, which another root finds.
    if (weight >= this.limit || (branches[near] === branches[far] && branches[near] !== NO_BRANCH)) return;
    this.record(near, far, edge, weight, low, high);
  }

  private record(near: number, far: number, edge: number, weight: number, low: number, high: number): void {
    const known = this.table.count;
    const number = this.table.numberOf(low, high);
    if (number < known && this.weights[number] <= weight) return;
    if (number === this.weights.length) {
      this.weights = withRoom(this.weights, number + 1);
      this.closings = withRoom(this.closings, 3 * this.weights.length);
    }
    this.weights[number] = weight;
    this.closings[3 * number] = near;
    this.closings[3 * number + 1] = far;
    this.closings[3 * number + 2] = edge;
  }

  /** Carries the fingerprint and the branch down to `last` from its nearest ancestor that has them. */
  private followPath(last: number): void {
    const { prints, pathPrints, stamps, stamp, branches, path } = this;
    const { parents, parentEdges, distances } = this.ball;
    let length = 0;
    for (let member = last; stamps[member] !== stamp; member = parents[member]) path[length++] = member;
    while (length > 0) {
      const member = path[--length];
      const parent = parents[member];
      pathPrints[2 * member] = pathPrints[2 * parent] ^ prints[2 * parentEdges[member]];
      pathPrints[2 * member + 1] = pathPrints[2 * parent + 1] ^ prints[2 * parentEdges[member] + 1];
      branches[member] = branches[parent] === NO_BRANCH && distances[member] > 0 ? member : branches[parent];
      stamps[member] = stamp;
    }
  }
}
