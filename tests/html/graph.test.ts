import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawGraph } from '../../src/render/html/components/graph-layout.ts';
import { simplifyImports } from '../../src/render/plan/import-graph.ts';
import { seededRandom } from '../support/random.ts';

function pkg(name, imports = [], more = {}) {
  return { path: `m/${name}`, module: 'm', visibility: 'public', imports: imports.map((to) => `m/${to}`), ...more };
}

const arrows = ({ edges }) => edges.map(({ from, to }) => `${from.label}>${to.label}`).sort();

test('a small module shows every package and every import', () => {
  const graph = simplifyImports([pkg('a', ['b/c', 'b/d']), pkg('b/c', ['b/d']), pkg('b/d', ['elsewhere'])]);
  assert.deepEqual(arrows(graph), ['a>b/c', 'a>b/d', 'b/c>b/d']);
});

const LETTERS = [...'abcdefgh'];
const importingLater = (more = {}) => LETTERS.map((name, index) => pkg(name, LETTERS.slice(index + 1), more));

test('a busy graph keeps only the imports of internal packages that no chain implies', () => {
  const graph = simplifyImports(importingLater({ visibility: 'internal' }));
  assert.deepEqual(arrows(graph), ['a>b', 'b>c', 'c>d', 'd>e', 'e>f', 'f>g', 'g>h']);
});

test('a busy graph keeps every import between public packages', () => {
  assert.equal(simplifyImports(importingLater()).edges.length, 28);
  const plugins = Array.from({ length: 40 }, (_, index) => pkg(`plugin${index}`, ['core']));
  assert.equal(simplifyImports([...plugins, pkg('core')]).edges.length, 40);
});

test('300 packages are grouped by folder, a cycle stays in view, and no boxes overlap', async () => {
  const random = seededRandom(7);
  const names = Array.from({ length: 300 }, (_, index) => `area${index % 40}/p${index}`);
  const importCycle = [
    { from: 'm/hen', to: 'm/egg' },
    { from: 'm/egg', to: 'm/hen' },
  ];
  const graph = simplifyImports([
    ...names.map((name, index) => pkg(name, index ? [1, 2, 3].map(() => random.pick(names.slice(0, index))) : [])),
    pkg('hen', ['egg'], { importCycle }),
    pkg('egg', ['hen'], { importCycle, visibility: 'internal' }),
  ]);
  assert.equal(graph.nodes.length, 24);
  assert.ok(graph.edges.length <= 48);
  assert.equal(graph.leftOut + graph.nodes.flatMap(({ packages }) => packages).length, 302);
  assert.deepEqual(arrows({ edges: graph.edges.filter(({ inCycle }) => inCycle) }), ['egg>hen', 'hen>egg']);

  const { boxes } = await drawGraph(graph);
  const overlap = (a, b) => a !== b && a.y === b.y && Math.abs(a.x - b.x) < (a.width + b.width) / 2;
  assert.ok(!boxes.some((a) => boxes.some((b) => overlap(a, b))));
});

test('a graph that would be too wide is turned sideways', async () => {
  const plugins = Array.from({ length: 20 }, (_, index) => pkg(`plugin${index}`, ['core']));
  const { width, height } = await drawGraph(simplifyImports([...plugins, pkg('core')]));
  assert.ok(width < 400 && height > width);
});
