// Compares our parsing of comments with go/doc's.
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { parseComment, packageSynopsis } from '../../src/comment/parse.ts';
import { go } from '../support/go.ts';

const PROGRAM = fileURLToPath(new URL('oracle/main.go', import.meta.url));

export function disagreements(texts: string[]) {
  const standard = new Set(go(['list', 'std']).split('\n'));
  // As a go/doc parser does, knowing nothing of the package.
  const anywhere = (path, name) => (path?.includes('/') || standard.has(path) ? { path, name } : undefined);
  // As the program's parser does.
  const inPackage = (qualifier, name) => {
    if (qualifier === undefined) return /(?:^|\.)Z[^.]*$/.test(name) ? undefined : { path: '', name };
    return qualifier === 'pkg' ? { path: 'example.com/pkg', name } : anywhere(qualifier, name);
  };

  const answers = JSON.parse(go(['run', PROGRAM], { input: JSON.stringify(texts) }));
  return texts.flatMap((text, index) => {
    const ours = { blocks: parseComment(text, inPackage), synopsis: packageSynopsis(text, anywhere) };
    // go/doc lets the definitions of a first sentence's links trail into the synopsis.
    const theirs = { ...answers[index], synopsis: answers[index].synopsis.split('\n')[0] };
    return isDeepStrictEqual(ours, theirs) ? [] : [{ text, ours, theirs }];
  });
}
