import type { IntList } from '../../graph/arrays.js';
import { isLive } from '../span/fingerprint.js';
import type { Ball } from './ball.js';

/**
 * Chooses the roots of each round, by falling degree. A vertex is a root if it has a live edge to a vertex that
 * is still in the round. Every independent cycle has a live edge, so the roots meet them all.
 */
export class Roots {
  /** The vertices that may yet be roots. An edge never comes back to life, so this only shrinks. */
  private readonly order: Int32Array;
  private size: number;
  private next = 0;
  private spared = 0;
  private round = 0;
  /** The last round in which each vertex was a root. */
  private readonly chosenIn: Int32Array;
  private readonly hubDegree: number;

  constructor(
    byFallingDegree: Int32Array,
    private readonly ball: Ball,
    private readonly prints: Int32Array,
  ) {
    const { vertexCount, heads } = ball.adjacency;
    this.order = byFallingDegree;
    this.size = vertexCount;
    this.chosenIn = new Int32Array(vertexCount);
    this.hubDegree = Math.max(16, (4 * heads.length) / vertexCount);
  }

  startRound(): void {
    if (this.round++ > 0) this.size = this.spared;
    this.next = 0;
    this.spared = 0;
  }

  /** Adds the round's next roots to `roots`, up to `count` of them. */
  take(count: number, roots: IntList): void {
    const { order, ball, prints, chosenIn, round } = this;
    const { offsets, heads, edges } = ball.adjacency;
    for (const end = roots.length + count; roots.length < end && this.next < this.size; ) {
      const vertex = order[this.next++];
      // A hub goes first even with no live edge, since otherwise every search would scan it again.
      const degree = offsets[vertex + 1] - offsets[vertex];
      let isRoot = degree >= this.hubDegree && degree * this.size > heads.length;
      let hasLiveEdge = isRoot;
      for (let arc = offsets[vertex]; !isRoot && arc < offsets[vertex + 1]; arc++) {
        if (!isLive(prints, edges[arc])) continue;
        hasLiveEdge = true;
        isRoot = chosenIn[heads[arc]] !== round && !ball.isRemoved(heads[arc]);
      }
      if (hasLiveEdge) order[this.spared++] = vertex;
      if (!isRoot || ball.isRemoved(vertex)) continue;
      chosenIn[vertex] = round;
      roots.push(vertex);
    }
  }
}
