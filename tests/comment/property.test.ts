import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isPlain, parseComment } from '../../src/comment/parse.ts';
import { blocksOf } from '../../src/model/prose.ts';
import { withoutGo } from '../support/go.ts';
import { rounds, seededRandom, type Random } from '../support/random.ts';
import { disagreements } from './oracle.ts';

const INDENTS = ['', '', '', '', '', '', ' ', '  ', '\t', '\t\t', ' \t'];
const OPENINGS = ['', '', '', '', '', '', '- ', '* ', '+\t', '• ', '-', '1. ', '23) ', '4.', '# ', '#', '#\t', '}'];
const WORDS = [
  ...`word Title Études 成本 𝒜x A U.S. OK. x. 3 it's Go's 'q' "q" a,b (c) _ é 。 ． { \\ } : ; ! ? ° Author`.split(' '),
  ...`[T] [T.M] [*T] [Zed] [T.Zed] [pkg] [pkg.T] [*pkg.T.F] [pkg.T.F.G] [pkg.t] [other.T] [io] [io.Reader]`.split(' '),
  ...`[a/b] [a.io/b.v2.T] [a//b] [-a/b] [a/.b] [a/b.] [.T] [T.] [] [*] [É] [ ] [guide] [the guide]`.split(' '),
  ...`http://a.b https://a.b/c ftp://u@[::1]:80 http:// http://. javascript://x /d ( ) ?q=1 #f . , % ~ <`.split(' '),
];
const DEFINITIONS = ['[guide]: https://a.b/1', '[the guide]:\thttp://a.b/2 x', '[T]: ftp://c', '[guide]:https://d'];

function randomLine(random: Random): string {
  if (random.chance(0.3)) return '';
  if (random.chance(0.08)) return random.pick(DEFINITIONS);
  if (random.chance(0.1)) return random.pick(['Old Title', "Go's v1.2 (part 3)", 'Plain text.', 'if x {']);
  const words = random.list(1, 5, () => random.pick(WORDS) + (random.chance(0.7) ? ' ' : ''));
  return (random.pick(INDENTS) + random.pick(OPENINGS) + words.join('')).trimEnd();
}

function randomComments(seed: number): string[] {
  const random = seededRandom(seed);
  return Array.from({ length: rounds(5000) }, () => {
    const indent = random.chance(0.1) ? '\t' : '';
    return random.list(0, 9, () => (indent + randomLine(random)).trimEnd() + '\n').join('');
  });
}

// We differ on purpose: quotes stay as typed, and an unclosed `[` does not spoil the next defined link.
const differsOnPurpose = (text: string) => text.includes("''") || (text.includes(']:') && /\[[^\]]*\[/.test(text));

test('random comments are read as go/doc reads them', { skip: withoutGo() }, () => {
  const comments = randomComments(1).filter((text) => !differsOnPurpose(text));
  assert.deepEqual(disagreements(comments).slice(0, 3), []);
});

test('a comment that is called plain parses to its paragraphs', () => {
  const plain = randomComments(2).filter(isPlain);
  assert.ok(plain.length > 100);
  for (const doc of plain) assert.deepEqual(parseComment(doc, assert.fail), blocksOf({ doc }), doc);
});
