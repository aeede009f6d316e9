// Seeded graphs for the benchmark, as edge lists.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

function* lattice(side, { wrap = false, keep = () => true } = {}) {
  for (let vertex = 0; vertex < side * side; vertex++) {
    const column = vertex % side;
    if ((wrap || column + 1 < side) && keep()) yield [vertex, vertex - column + ((column + 1) % side)];
    if ((wrap || vertex + side < side * side) && keep()) yield [vertex, (vertex + side) % (side * side)];
  }
}

/** Each takes a function that draws a whole number below its argument, and then its sizes. */
const FAMILIES = {
  grid: (_, side) => lattice(side),
  torus: (_, side) => lattice(side, { wrap: true }),
  /** A grid with a third of its edges missing has blocks of every size. */
  streets: (roll, side) => lattice(side, { keep: () => roll(3) > 0 }),
  *random(roll, vertices, edges) {
    for (const seen = new Set(); seen.size < edges; ) {
      const [u, v] = [roll(vertices), roll(vertices)];
      if (u < v && seen.size < seen.add(u * vertices + v).size) yield [u, v];
    }
  },
  /** Preferential attachment: each vertex joins up to three earlier ones, chosen by degree. */
  *social(roll, vertices) {
    const ends = [0];
    for (let vertex = 1; vertex < vertices; vertex++) {
      for (const other of new Set([0, 1, 2].map(() => ends[roll(ends.length)]))) {
        ends.push(other, vertex);
        yield [other, vertex];
      }
    }
  },
  /** Every arc, in both directions. */
  *complete(_, vertices) {
    for (let u = 0; u < vertices; u++) for (let v = 0; v < vertices; v++) if (u !== v) yield [u, v];
  },
};

/** @param name Such as `grid 100`, `random 1000 2000` or `streets 300 weighted`. */
export function edgeList(name) {
  const [family, ...words] = name.split(' ');
  const random = mersenne(1);
  const roll = (range) => uniformInt(random, 0, range - 1);
  const weigh = words.includes('weighted') ? () => ` ${1 + roll(1000)}` : () => '';
  const lines = Array.from(FAMILIES[family](roll, ...words.map(Number)), ([u, v]) => `${u} ${v}${weigh()}\n`);
  return { text: lines.join(''), edges: lines.length };
}
