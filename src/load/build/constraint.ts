// Build constraints, in the `//go:build` form and the older `// +build` one.

export type Constraint =
  { kind: 'tag'; name: string } | { kind: 'not'; operand: Constraint } | { kind: 'and' | 'or'; operands: Constraint[] };

/** The go command has the same limit, which also bounds the recursion here. */
const MAX_TERMS = 1000;
const TAG = /^[\p{L}\p{Nd}_.]+$/u;
const TOKEN = /&&|\|\||[\p{L}\p{Nd}_.]+|[^ \t]/gu;

export const isTag = (text: string): boolean => TAG.test(text);

/** Parses what follows `//go:build`. Undefined when it is malformed. */
export function parseConstraint(text: string): Constraint | undefined {
  const tokens = text.match(TOKEN) ?? [];
  let next = 0;
  let terms = 0;

  function accept(token: string): boolean {
    if (tokens[next] !== token) return false;
    next++;
    return true;
  }

  function chain(kind: 'and' | 'or'): Constraint | undefined {
    const operands: Constraint[] = [];
    do {
      const operand = kind === 'or' ? chain('and') : term();
      if (!operand) return undefined;
      operands.push(operand);
    } while (accept(kind === 'or' ? '||' : '&&'));
    return combine(kind, operands);
  }

  function term(): Constraint | undefined {
    if (++terms > MAX_TERMS) return undefined;
    const negated = accept('!');
    const operand = accept('(') ? group() : tag();
    return operand && negated ? { kind: 'not', operand } : operand;
  }

  function group(): Constraint | undefined {
    const inner = chain('or');
    return accept(')') ? inner : undefined;
  }

  function tag(): Constraint | undefined {
    const name = tokens[next++] ?? '';
    return isTag(name) ? { kind: 'tag', name } : undefined;
  }

  const whole = chain('or');
  return next === tokens.length ? whole : undefined;
}

const MAX_PLUS_BUILD_TERMS = 101;
const NEVER: Constraint = { kind: 'tag', name: 'ignore' };

/** Parses what follows `+build` on each line: a comma or a new line means "and", a space "or". */
export function parsePlusBuild(lines: string[]): Constraint | undefined {
  const parsed = lines
    .map((line) => line.split(/\s+/).flatMap((option) => (option ? [option.split(',')] : [])))
    .filter((options) => options.flat().length <= MAX_PLUS_BUILD_TERMS)
    .map((options) => options.map((terms) => combine('and', terms.map(plusBuildTerm))))
    .map((options) => (options.length > 0 ? combine('or', options) : NEVER));
  return parsed.length > 0 ? combine('and', parsed) : undefined;
}

function plusBuildTerm(text: string): Constraint {
  if (text === '!' || text.startsWith('!!')) return NEVER;
  const name = text.replace(/^!/, '');
  const operand: Constraint = isTag(name) ? { kind: 'tag', name } : NEVER;
  return name === text ? operand : { kind: 'not', operand };
}

function combine(kind: 'and' | 'or', operands: Constraint[]): Constraint {
  return operands.length === 1 ? operands[0] : { kind, operands };
}

export function evaluateConstraint(constraint: Constraint, isSet: (tag: string) => boolean): boolean {
  switch (constraint.kind) {
    case 'tag':
      return isSet(constraint.name);
    case 'not':
      return !evaluateConstraint(constraint.operand, isSet);
    case 'and':
      return constraint.operands.every((operand) => evaluateConstraint(operand, isSet));
    case 'or':
      return constraint.operands.some((operand) => evaluateConstraint(operand, isSet));
  }
}

export function tagsIn(constraint: Constraint): string[] {
  if (constraint.kind === 'tag') return [constraint.name];
  return constraint.kind === 'not' ? tagsIn(constraint.operand) : constraint.operands.flatMap(tagsIn);
}

/** Formats a constraint as gofmt would write it after `//go:build`. */
export function formatConstraint(constraint: Constraint): string {
  if (constraint.kind === 'tag') return constraint.name;
  if (constraint.kind === 'not') return `!${formatOperand(constraint.operand, ['tag'])}`;
  const operands = constraint.operands.map((operand) => formatOperand(operand, ['tag', 'not', constraint.kind]));
  return operands.join(constraint.kind === 'and' ? ' && ' : ' || ');
}

function formatOperand(operand: Constraint, bare: Constraint['kind'][]): string {
  const text = formatConstraint(operand);
  return bare.includes(operand.kind) ? text : `(${text})`;
}
