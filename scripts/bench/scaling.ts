// How time and memory grow with the number of packages, types and interfaces.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildOnce, secondsOf } from './builds.ts';
import { scratchFolder } from './inputs.ts';
import { alternate, folderSize, median } from './measure.ts';

const repeat = (count: number, text: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, i) => text(i));

const type = (i: number): string => `
// Thing${i} is the thing of number ${i}.
type Thing${i} struct{ Size int }

// Close lets go of it.
func (*Thing${i}) Close() error { return nil }

// Get gives the next one.
func (*Thing${i}) Get() *Thing${i} { return nil }
`;

/** All share their methods' names, which is what makes a search by name alone quadratic. */
const contract = (i: number): string => `
// Getter${i} gives things of number ${i}.
type Getter${i} interface {
	Close() error
	Get() *Thing${i}
}
`;

const SHAPES: Record<string, { count: number; files(count: number): string[] }> = {
  packages: {
    count: 200,
    files: (count) =>
      repeat(count, (i) => (i > 0 ? `import _ "example.com/m/p${i >> 1}"\n` : '') + type(i) + contract(i)),
  },
  types: { count: 2000, files: (count) => [repeat(count, type).join('')] },
  interfaces: { count: 1000, files: (count) => [repeat(count, (i) => type(i) + contract(i)).join('')] },
};

export async function benchScaling(rounds: number): Promise<void> {
  for (const [name, { count, files }] of Object.entries(SHAPES)) {
    const [one, ten] = [count, 10 * count].map((size) => writeModule(files(size)));
    const { small, large } = await alternate(rounds, {
      small: () => buildOnce(one, '.'),
      large: () => buildOnce(ten, '.'),
    });
    const growth = (of: (samples: typeof small) => number): string => (of(large) / of(small)).toFixed(1);
    const memory = growth((samples) => median(samples.map(({ megabytes }) => megabytes)));
    const output = growth(([{ out }]) => folderSize(out).megabytes);
    console.log(`${count} to ${10 * count} ${name}: time ×${growth(secondsOf)}, memory ×${memory}, output ×${output}`);
  }
}

function writeModule(packages: string[]): string {
  const root = scratchFolder();
  writeFileSync(join(root, 'go.mod'), 'module example.com/m\n\ngo 1.26\n');
  packages.forEach((text, index) => {
    const file = join(root, `p${index}`, 'code.go');
    mkdirSync(dirname(file));
    writeFileSync(file, `// Package p${index} is generated.\npackage p${index}\n\n${text}`);
  });
  return root;
}
