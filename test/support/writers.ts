// Writes a graph of { names, edges: [[i, j, weight]] } in each format, as that format's usual writers do.
const xml = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const cell = (text) => `"${text.replaceAll('"', '""')}"`;
const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const links = ({ names, edges }, extra) =>
  edges.map(([i, j, weight]) => ({ source: names[i], target: names[j], ...extra(weight) }));
const table =
  (delimiter, mark) =>
  ({ names, edges }) =>
    lines(
      ['weight', 'source', 'target'].join(delimiter),
      edges.map(([i, j, weight]) =>
        [String(weight).replace('.', mark), cell(names[i]), cell(names[j])].join(delimiter),
      ),
    );

/** Formats in which a vertex goes by its name. */
export const NAMED = {
  csv: table(',', '.'),
  semicolons: table(';', ','),
  tsv: table('\t', '.'),
  pairs: ({ names, edges }) => JSON.stringify(edges.map(([i, j, weight]) => [names[i], names[j], weight])),
  'node-link': (graph) =>
    JSON.stringify(
      { nodes: graph.names.map((id) => ({ id })), links: links(graph, (weight) => ({ weight })) },
      null,
      1,
    ),
  graphology: (graph) =>
    JSON.stringify({
      nodes: graph.names.map((key) => ({ key })),
      edges: links(graph, (weight) => ({ attributes: { weight } })),
    }),
  cytoscape: (graph) =>
    JSON.stringify({
      elements: [...graph.names.map((id) => ({ id })), ...links(graph, (weight) => ({ weight }))].map((data) => ({
        data,
      })),
    }),
  graphml: ({ names, edges }) =>
    lines(
      '<?xml version="1.0"?><graphml><key id="d0" for="edge" attr.name="weight"/><graph edgedefault="undirected">',
      names.map((name) => `<node id="${xml(name)}"/>`),
      edges.map(
        ([i, j, weight]) =>
          `<edge source="${xml(names[i])}" target="${xml(names[j])}"><data key="d0">${weight}</data></edge>`,
      ),
      '</graph></graphml>',
    ),
  gexf: ({ names, edges }) =>
    lines(
      '<gexf version="1.3"><graph><nodes>',
      names.map((name) => `<node id="${xml(name)}"/>`),
      '</nodes><edges>',
      edges.map(([i, j, weight]) => `<edge source="${xml(names[i])}" target="${xml(names[j])}" weight="${weight}"/>`),
      '</edges></graph></gexf>',
    ),
  gml: ({ names, edges }) =>
    lines(
      'graph [',
      names.map((name) => `  node [ id "${xml(name)}" ]`),
      edges.map(([i, j, weight]) => `  edge [ source "${xml(names[i])}" target "${xml(names[j])}" weight ${weight} ]`),
      ']',
    ),
};

/** Formats that number the vertices, here from 1. */
export const NUMBERED = {
  edgelist: ({ edges }) => lines(edges.map(([i, j, weight]) => `${i + 1} ${j + 1} ${weight}`)),
  networkx: ({ edges }) => lines(edges.map(([i, j, weight]) => `${i + 1} ${j + 1} {'weight': ${weight}}`)),
  dot: ({ edges }) =>
    lines(
      'graph {',
      edges.map(([i, j, weight]) => `${i + 1} -- ${j + 1} [weight=${weight}];`),
      '}',
    ),
  pajek: ({ names, edges }) =>
    lines(
      `*Vertices ${names.length}`,
      '*Edges',
      edges.map(([i, j, weight]) => `${i + 1} ${j + 1} ${weight}`),
    ),
  dimacs: ({ names, edges }) =>
    lines(
      `p sp ${names.length} ${edges.length}`,
      edges.map(([i, j, weight]) => `a ${i + 1} ${j + 1} ${weight}`),
    ),
  mtx: ({ names, edges }) =>
    lines(
      '%%MatrixMarket matrix coordinate real general',
      `${names.length} ${names.length} ${edges.length}`,
      edges.map(([i, j, weight]) => `${i + 1} ${j + 1} ${weight}`),
    ),
};
