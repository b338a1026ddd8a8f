// Checks a value against one of our own JSON Schemas, and knows only the keywords that those use.
// A general validator would be a dependency, and takes longer to start than a small site takes to build.

export interface Schema {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  items?: Schema | Schema[];
  properties?: Record<string, Schema | undefined>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  definitions?: Record<string, Schema>;
}

/** The outermost schema, which holds the definitions. */
interface Root extends Schema {
  /** If set, it is called for each key that the schema forbids, and such a key is no violation. */
  onUnknownKey?(key: string, known: string[]): void;
}

export interface Violation {
  /** The keys that lead to the value. */
  path: (string | number)[];
  /** Completes a sentence about the value: `should be a list`. */
  message: string;
  /** What would have been accepted in place of a wrong key or word. */
  choices?: { given: string; known: string[] };
}

const TYPE_NAMES: Record<string, string> = {
  string: 'a string',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  function: 'a function',
};

/** The first way in which a value breaks a schema. */
export function findViolation(value: unknown, schema: Schema, root: Root = schema): Violation | undefined {
  if (schema.$ref) return findViolation(value, definitionOf(schema, root), root);
  if (schema.anyOf) return violationInUnion(value, schema.anyOf, root);
  if (schema.enum) return schema.enum.includes(value) ? undefined : wrongWord(value, schema.enum);
  if (schema.const !== undefined) return value === schema.const ? undefined : wrongWord(value, [schema.const]);
  const type = typeOf(value);
  if (schema.type !== type) {
    const accepted = [schema.type ?? type].flat();
    if (!accepted.includes(type))
      return { path: [], message: `should be ${accepted.map((name) => TYPE_NAMES[name]).join(' or ')}` };
  }
  if (type === 'array') return violationInList(value as unknown[], schema, root);
  return type === 'object' ? violationInObject(value as Record<string, unknown>, schema, root) : undefined;
}

/** As `packages[0].name`. */
export function pathText(path: Violation['path']): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${key}`)).join('');
}

const resolved = new WeakMap<Schema, Schema>();

function definitionOf(reference: Schema, root: Root): Schema {
  let definition = resolved.get(reference);
  if (!definition) {
    definition = root.definitions![decodeURIComponent(reference.$ref!.slice('#/definitions/'.length))];
    resolved.set(reference, definition);
  }
  return definition;
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

function wrongWord(value: unknown, words: unknown[]): Violation {
  const choices = typeof value === 'string' ? { given: value, known: words.map(String) } : undefined;
  return { path: [], message: `should be ${words.map((word) => JSON.stringify(word)).join(' or ')}`, choices };
}

function violationInUnion(value: unknown, forms: Schema[], root: Root): Violation | undefined {
  const type = typeOf(value);
  const fits = forms.some((form) => (form.type ?? type) === type && !findViolation(value, form, root));
  return fits ? undefined : { path: [], message: 'has none of the forms that it may take' };
}

function violationInList(list: unknown[], { items = {} }: Schema, root: Root): Violation | undefined {
  const isTuple = Array.isArray(items);
  if (isTuple && list.length !== items.length) return { path: [], message: `should have ${items.length} items` };
  for (let index = 0; index < list.length; index++) {
    const violation = findViolation(list[index], isTuple ? items[index] : items, root);
    if (violation) return { ...violation, path: [index, ...violation.path] };
  }
  return undefined;
}

function violationInObject(object: Record<string, unknown>, schema: Schema, root: Root): Violation | undefined {
  const { properties = {}, additionalProperties = true, required = [] } = schema;
  for (const key in object) {
    const expected = Object.hasOwn(properties, key) ? properties[key]! : additionalProperties;
    if (expected === true || object[key] === undefined) continue;
    if (expected === false && root.onUnknownKey) {
      root.onUnknownKey(key, Object.keys(properties));
      continue;
    }
    if (expected === false) {
      return { path: [key], message: 'is not a known key', choices: { given: key, known: Object.keys(properties) } };
    }
    const violation = findViolation(object[key], expected, root);
    if (violation) return { ...violation, path: [key, ...violation.path] };
  }
  const missing = required.find((key) => object[key] === undefined);
  return missing === undefined ? undefined : { path: [missing], message: 'is missing' };
}
