// The models by name, apart from their code, so that help can list them without loading graphology.

export interface ModelSummary {
  /** What each number on the command line means, with its default. */
  numbers: readonly (readonly [meaning: string, fallback: number])[];
  description: string;
}

const VERTICES = ['vertices', 8] as const;
const EDGES = ['edges', 15] as const;
const CAVES = [
  ['cliques', 4],
  ['size', 4],
] as const;

export const MODELS = {
  uniform: { numbers: [VERTICES, EDGES], description: 'exactly that size, each simple graph equally likely' },
  'erdos-renyi': { numbers: [VERTICES, EDGES], description: 'each pair joined by chance; that many edges on average' },
  clusters: { numbers: [VERTICES, EDGES], description: 'about √vertices / 2 loose groups; at most that many edges' },
  'girvan-newman': {
    numbers: [['outside', 4]],
    description: "4 groups of 32; of a vertex's 16 edges, about that many leave its group",
  },
  caveman: { numbers: CAVES, description: 'that many separate cliques of that size' },
  'connected-caveman': { numbers: CAVES, description: 'the same, joined in a ring' },
  complete: { numbers: [VERTICES], description: 'every pair joined' },
  empty: { numbers: [VERTICES], description: 'no edges' },
  ladder: { numbers: [['rungs', 8]], description: 'two paths joined by that many rungs' },
  path: { numbers: [VERTICES], description: 'one line' },
} satisfies Record<string, ModelSummary>;

export type ModelName = keyof typeof MODELS;
