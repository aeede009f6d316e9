// A graphology graph with its own vertex and edge attributes: the loops of a water network, by pipe length.
import { UndirectedGraph } from 'graphology';
import { minimumCycleBasis } from 'udg-cycles';

const network = new UndirectedGraph();
for (const [name, height] of Object.entries({ tower: 62, mill: 31, school: 28, farm: 12 })) {
  network.addNode(name, { height });
}
network.addEdge('tower', 'mill', { length: 420, material: 'iron' });
network.addEdge('tower', 'school', { length: 380, material: 'iron' });
network.addEdge('mill', 'school', { length: 150, material: 'plastic' });
network.addEdge('mill', 'farm', { length: 900, material: 'plastic' });
network.addEdge('school', 'farm', { length: 760, material: 'plastic' });

for (const { vertices, edges, weight } of minimumCycleBasis(network, { getEdgeWeight: 'length' })) {
  const top = Math.max(...vertices.map((vertex) => network.getNodeAttribute(vertex, 'height')));
  const materials = new Set(edges.map((edge) => network.getEdgeAttribute(edge, 'material')));
  console.log(`${vertices.join(', ')}: ${weight} m of ${[...materials].join(' and ')}, up to ${top} m high`);
}
