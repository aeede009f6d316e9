import type { AbstractGraph, Attributes, EdgeMapper } from 'graphology-types';

/** A vertex in an array of edges. It goes by its text, so `1` and `'1'` are one vertex. */
export type Vertex = string | number;

/** `[source, target]` or `[source, target, weight]`. */
export type Edge = readonly Vertex[];

/** A graphology graph with any attributes, or an array of edges. */
export type GraphInput = AbstractGraph | readonly Edge[];

type Widened<T> = T extends string ? string : number;

/** How results name the vertices of `G`: by graphology's keys, or as the array has them. */
export type VertexOf<G> = G extends readonly (infer E extends Edge)[] ? Widened<E[0] | E[1]> : string;

/** How results name the edges of `G`: by graphology's keys, or by position in the array. */
export type EdgeOf<G> = G extends readonly Edge[] ? number : string;

/** A cycle in walking order. Its smallest vertex is first and, unless it is directed, the second is smaller than the last. */
export interface Cycle<V = string, E = string> {
  vertices: V[];
  /** `edges[i]` joins `vertices[i]` to the next. */
  edges: E[];
  weight: number;
}

export type CycleOf<G> = Cycle<VertexOf<G>, EdgeOf<G>>;

type WeightGetter<G> =
  G extends AbstractGraph<infer N, infer E>
    ? EdgeMapper<number | undefined, N, E>
    : (edge: number, attributes: Attributes, source: VertexOf<G>, target: VertexOf<G>) => number | undefined;

/** The options that every function takes. */
export interface GraphOptions<G = GraphInput> {
  /**
   * The name of the edge attribute with the weights (`weight` by default), a function that takes graphology's
   * edge arguments, or `null` to ignore weights. A missing weight is 1.
   */
  getEdgeWeight?: string | WeightGetter<G> | null;
  /** Keep repeated edges, so that a pair is a cycle of length 2. The default is `graph.multi`, and false for an array. */
  multigraph?: boolean;
}
