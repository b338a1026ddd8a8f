import type { Package } from '../../../src/model/model.ts';
import { viewOf } from '../../../src/model/view.ts';

/** A module's model, from the doc comments of its packages by folder. */
export function viewWith(docs: Record<string, string>) {
  const packages = Object.entries(docs).map(([directory, doc]): Package => {
    const path = `example.com/m/${directory}`;
    const summary = { path, name: 'p', module: 'example.com/m', directory, synopsis: 'Package p is small.' };
    return { ...summary, visibility: 'public', doc: `Package p is small.\n\n${doc}\n`, files: [{ name: 'p.go' }] };
  });
  const modules = [{ path: 'example.com/m' }];
  return viewOf({ formatVersion: 1, go: '1.26', platforms: ['linux/amd64'], modules, packages });
}
