// Names the licence in a text. The terms must be a known licence's word for word, apart from layout and the owner's
// name, with nothing around them but a title, copyright lines and the licence's own appendix. One added clause can
// change what a licence allows, so a text that is only similar gets no name.
import { hashOf } from '../support/hash.ts';

/** SPDX identifiers by the `fingerprint` of their terms. A licence that circulates in several wordings has several. */
const KNOWN = new Map<string, string>([
  ['RzTuN4BRt--Iur_lAidlAw', '0BSD'],
  ['mY8dX9_YMUrQ-i_cyCYI3b', 'AGPL-3.0'],
  ['ABakmPhMzues1OnFmEo7CV', 'Apache-2.0'],
  ['yDJsDoilR1PpaRYH5F81aj', 'BSD-2-Clause'],
  ['OQFVmy5lqbSrkT_Dewca2H', 'BSD-3-Clause'],
  ['3xyydH55Optk3cdWnp-glq', 'GPL-2.0'],
  ['wL37e4Wv4132h3fIw6lKTx', 'GPL-3.0'],
  ['a_Q5NhylKS-RUBAwER7vTw', 'ISC'],
  ['nambs8ULIMRcvbiNNVh_FP', 'LGPL-2.1'],
  ['KNEKQvlL01-NezaOHrU2Th', 'LGPL-3.0'],
  ['VDmEoQSORahbG7Hp4PfRU8', 'LGPL-3.0'],
  ['mSX_tpwIUKtMC8OocUSjiy', 'MIT'],
  ['yiB1xZWummnqD_WOWCCHb4', 'MPL-2.0'],
  ['2WC-DkOExP_iNaGGMfi9tV', 'Unlicense'],
]);

/** The first words of each known licence's terms. */
const OPENING = new RegExp(
  [
    'permission is hereby granted',
    'permission to use copy modify',
    'redistribution and use in source',
    'this is free and unencumbered',
    'terms and conditions for use reproduction',
    'everyone is permitted to copy',
    'definitions contributor means',
  ]
    .join('|')
    .replaceAll(' ', '[^a-z]{1,80}'),
  'i',
);

/** A line that may stand before the terms. */
const HEADING_LINE =
  /^(portions )?copyright\b|^all rights reserved$|^version( (january|february|june|november))?$|^https? (www apache org licenses|fsf org)$|\b(street|st|place)\b.* boston\b|^((the|new|mit|expat|isc|bsd|zero|clause|simplified|modified|revised|apache|gnu|lesser|affero|general|public|mozilla|software|(un)?license|version|spdx|identifier) ?)*$/;
const LONGEST_HEADING = 5_000;
const RESTRICTION = /\b(not|only|except|unless|commercial|provided|subject)\b/;

/** Spellings and owners' names, which differ between copies of one licence. */
const VARIATIONS: [RegExp, string][] = [
  [/\bhttps\b/g, 'http'],
  [/\bneither the names? of .{1,100}? nor the names of (\w+ )?contributors\b/, 'neither'],
  [/\bsoftware is provided by .{1,100}? as is\b/, 'software is provided as is'],
  [/\bin no event shall .{1,100}? be liable\b/, 'in no event'],
  [/\band or distribute\b/, 'and distribute'],
];

const END_OF_TERMS = ' end of terms and conditions';
/** The advice on applying a licence that follows the Apache and GNU terms. Authors fill in its names. */
const APPENDIX =
  /^( (appendix how to apply|copyright) .{0,1100} limitations under the license| how to apply these terms .{0,3000} (instead of this license|all there is to it|why not lgpl html|gnu org licenses))?$/;

/** Returns the SPDX identifier of a text that is a well-known licence and nothing more. */
export function identifyLicense(text: string): string | undefined {
  return KNOWN.get(fingerprint(text) ?? '');
}

/** A hash of a licence's terms. It is undefined if the text holds anything else that could matter. */
export function fingerprint(text: string): string | undefined {
  const start = text.search(OPENING);
  if (start < 0 || start > LONGEST_HEADING) return undefined;
  const heading = text.slice(0, start).split('\n').map(wordsOf);
  if (!heading.every((line) => HEADING_LINE.test(line) && !RESTRICTION.test(line))) return undefined;
  const [terms, ...rest] = wordsOf(text.slice(start)).split(END_OF_TERMS);
  if (!APPENDIX.test(rest.join(END_OF_TERMS))) return undefined;
  return hashOf(VARIATIONS.reduce((words, [written, plain]) => words.replace(written, plain), terms));
}

/** The words of a text in lower case, without the numbers and single letters that mark a list's items. */
function wordsOf(text: string): string {
  return (text.toLowerCase().match(/\p{L}{2,}/gu) ?? []).join(' ').replaceAll('licence', 'license');
}
