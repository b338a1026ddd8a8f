/** The classes of `highlight.css`, short because a large page has tens of thousands of tokens. */
export const SPAN_CLASSES = {
  keyword: 'k',
  string: 's',
  number: 'n',
  comment: 'c',
  link: 'l',
  name: 'f',
} as const;

/** Which TextMate scopes take each class. The most specific scope wins, and an empty class is plain text. */
export const SCOPES_BY_CLASS: Record<string, string[]> = {
  '': ['keyword.operator', 'string.unquoted.argument', 'meta.embedded', 'meta.template.expression'],
  [SPAN_CLASSES.keyword]: ['keyword', 'storage', 'markup.deleted'],
  [SPAN_CLASSES.string]: ['string'],
  [SPAN_CLASSES.number]: ['constant', 'support.constant', 'entity.other.attribute-name', 'meta.diff.header'],
  [SPAN_CLASSES.comment]: ['comment'],
  [SPAN_CLASSES.name]: ['entity.name.function', 'entity.name.command', 'support.function', 'meta.diff.range'],
  t: ['entity.name.tag', 'entity.name.section', 'support.type.property-name', 'variable.other.key', 'markup.inserted'],
};
