import assert from 'node:assert/strict';
import { test } from 'node:test';
import { valueOf } from '../../src/types/expression-type.ts';
import { typeText } from '../../src/types/format.ts';
import { UNKNOWN, defaultType, typed } from '../../src/types/operand.ts';
import { signatureOf } from '../../src/types/resolve.ts';
import { analysed } from '../analysis/analysed.ts';

const { program, symbol } = await analysed({
  'go.mod': 'module example.com/m\n\ngo 1.27\n',
  a: `import "time"
    var outer, hidden string
    type Box[T any] struct{}
    func (Box[T]) Map[U any](func(T) U) Box[U]
    func (Box[T]) Wrap[P *T]() P
    func head[S ~[]E, E any](S) E
    func body[S ~[]E, E any, B ~string | ~[]byte, F ~func() E](list S, text B, next F, time struct{ Hour bool }, len func() E)
    var Mapped = Box[time.Month]{}.Map(time.Month.String)
    var Wrapped = Box[int]{}.Wrap()
    var Mapper = Box[int].Map[bool]`,
});

/** Types an expression as if it were in the function `body`, where `hidden` is a local of unknown type. */
function typeInBody(text) {
  const body = program.find(program.documented[0], 'body');
  const { typeParameters, parameters } = signatureOf(body);
  const locals = new Map([['hidden', UNKNOWN], ...parameters.map(({ name, type }) => [name, typed(type)])]);
  const environment = {
    file: body.file,
    typeParameters: new Map(typeParameters.map((parameter) => [parameter.name, parameter])),
    local: (name) => locals.get(name),
  };
  const [expr] = program.parsing.parseText(`package a\nvar _ = ${text}`).declarations[0].specs[0].values;
  const type = defaultType(valueOf(expr, environment));
  return type && typeText(type);
}

test('a local name hides a package-level name, an import and a predeclared name', () => {
  assert.deepEqual(['outer', 'hidden', 'time.Hour', 'len()'].map(typeInBody), ['string', undefined, 'bool', '$1']);
});

test("a type parameter's value can do what all types in its set can", () => {
  const expressions = ['list[0]', 'list[1:]', 'text[0]', 'text[1:]', 'next()', 'head(list)', 'new(E)', 'S(nil)'];
  assert.deepEqual(expressions.map(typeInBody), ['$1', '$0', 'uint8', '$2', '$1', '$1', '*$1', '$0']);
});

test("a generic method's type arguments are inferred, with its receiver's in its constraints", () => {
  assert.deepEqual(
    ['Mapped', 'Wrapped', 'Mapper'].map((name) => symbol(`a.${name}`).type.replaceAll('example.com/m/a#', '')),
    ['Box[string]', '*int', 'func(Box[int], func(int) bool) Box[bool]'],
  );
});
