// Shiki's own Go grammar guesses what every identifier is, with 125 expressions that it compiles over and over in
// different sets. This one knows only Go's tokens: it starts sooner, runs faster, cannot lose its way in a fragment,
// and colours code as declarations are coloured.
import type { LanguageRegistration } from 'shiki/types';

const KEYWORDS =
  'break|case|chan|const|continue|default|defer|else|fallthrough|for|func|go|goto|if|import|interface|map|package|' +
  'range|return|select|struct|switch|type|var';

const grammar: LanguageRegistration = {
  name: 'go',
  scopeName: 'source.go',
  repository: {},
  patterns: [
    { name: 'comment', match: '//.*' },
    { name: 'comment', begin: String.raw`/\*`, end: String.raw`\*/` },
    { name: 'string', begin: '`', end: '`' },
    { name: 'string', match: String.raw`"(?:[^\n"\\]++|\\.)*+"?|'(?:[^\n'\\]|\\.\h{0,8})'` },
    { name: 'keyword', match: String.raw`\b(?:${KEYWORDS})\b` },
    { name: 'constant', match: String.raw`\b(?:true|false|nil|iota)\b` },
    { name: 'constant', match: String.raw`\b0[Xx](?:[Pp][-+]|[.\w])+|(?:\b|(?<![.\w])\.)[0-9](?:[Ee][-+]|[.\w])*` },
    { name: 'entity.name.function', match: String.raw`\b\w++(?=\()` },
  ],
};

export default [grammar];
