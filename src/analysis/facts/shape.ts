// A symbol's shape is what the compiler checks of its uses on one platform: its type, value and comparability. The
// shape also says which of these are unknown, and for want of which packages.
import { isExported } from '../../model/id.ts';
import type { ApiSymbol, MemberShape, TypeText, Unknown } from '../../model/symbol.ts';
import type { Expr } from '../../syntax/tree.ts';
import { isComparable } from '../../types/comparable.ts';
import { constantOf, declaredValue } from '../../types/constants/evaluate.ts';
import { constantType, variableType } from '../../types/expression-type.ts';
import type { FileScope } from '../../types/file-scope.ts';
import { partialText } from '../../types/format.ts';
import { withDepthLimit } from '../../types/limits.ts';
import { type Selection, type Selections, memberType } from '../../types/members.ts';
import type { ConstObject, GoObject, TypeObject } from '../../types/objects.ts';
import { signatureOf, typeOfObject, typeParametersOf } from '../../types/resolve.ts';
import { constraintSet } from '../../types/type-set.ts';
import { type Type, type TypeParameter, invalid, isUnknown } from '../../types/type.ts';
import { underlying, withoutPointer } from '../../types/underlying.ts';
import { valuesOf } from './exact-value.ts';

export type Shape = Pick<
  ApiSymbol,
  'value' | 'exactValue' | 'type' | 'typeParameters' | 'incomparable' | 'incomplete' | 'unknown'
>;

type Fact = Unknown['facts'][number];

/**
 * Returns the shape of a package-level declaration. A type needs its `members`. What is unknown of those in `listed`
 * counts as the type's own, as that of its promoted members always does.
 */
export function shapeOf(object: GoObject, members: Selections | undefined, listed: Selection[]): Shape {
  const builder = new ShapeBuilder();
  if (object.kind === 'type') builder.addDefinition(object, members!, listed);
  else if (object.kind === 'const') builder.addConstant(object);
  else builder.addType(object.kind === 'func' ? signatureOf(object) : variableType(object));
  if (builder.shape.unknown) builder.traceObject(object);
  return builder.shape;
}

export function shapeOfMember(member: Selection): Shape {
  const builder = new ShapeBuilder();
  builder.addType(memberType(member));
  return builder.shape;
}

export function memberShape(member: Selection): MemberShape {
  const { type, typeParameters, unknown } = shapeOfMember(member);
  return {
    name: member.name,
    type: type ?? unknown?.partialType ?? '?',
    ...(typeParameters && { typeParameters }),
    ...(member.pointer && { pointer: true }),
    ...(member.via.length > 0 && { promoted: true }),
  };
}

/** Returns the underlying type, without a struct's unexported fields. */
export function exportedUnderlying(type: Type): Type {
  const shape = underlying(type);
  return shape.kind === 'struct'
    ? { kind: 'struct', fields: shape.fields.filter(({ name }) => isExported(name)) }
    : shape;
}

class ShapeBuilder {
  readonly shape: Shape = {};
  /** The declarations and types that have been searched for missing packages. */
  #traced: Set<GoObject | Type> | undefined;

  addType(type: Type | undefined, parameters = type?.kind === 'signature' ? type.typeParameters : []): void {
    const { text, isWhole } = partialText(type ?? invalid(), (part) => this.#lack('type', part));
    if (isWhole) this.shape.type = text;
    else this.#lack('type');
    if (!isWhole && text !== '?') this.shape.unknown!.partialType = text;
    if (parameters.length > 0) this.shape.typeParameters = parameters.map((it) => this.#constraintText(it));
  }

  addConstant(object: ConstObject): void {
    const constant = constantOf(object);
    const declared = declaredValue(object);
    if (constant) Object.assign(this.shape, valuesOf(constant));
    if (declared.mode === 'untyped') this.shape.type = `untyped ${declared.kind}`;
    else this.addType(constantType(object));
    if (!constant) this.#lack('value');
  }

  addDefinition(object: TypeObject, members: Selections, listed: Selection[]): void {
    const type = typeOfObject(object);
    this.addType(object.syntax.alias ? type : exportedUnderlying(type), typeParametersOf(object));
    const comparable = isComparable(type, 'assumed');
    if (comparable === false) this.shape.incomparable = true;
    if (members.incomplete) {
      this.shape.incomplete = true;
      this.#lack('members');
      this.#traceEmbedded(type);
    }
    if (object.syntax.alias) this.#checkMember(exportedUnderlying(type));
    for (const member of listed) this.#checkMember(memberType(member));
    for (const member of members.found.values()) {
      const hasOwnSymbol = member.owner === object && member.via.length === 0;
      if (!hasOwnSymbol && isExported(member.name)) this.#checkMember(memberType(member));
    }
    if (comparable !== undefined) return;
    this.#lack('comparable');
    isComparable(type, 'assumed', (part) => this.#traceType(underlying(part)));
  }

  /** Notes the missing packages that a constant's or variable's expression leads to. */
  traceObject(object: GoObject): void {
    if (!this.#isFirstVisit(object)) return;
    if (object.kind === 'const') this.#traceExprs([object.typeExpr, object.valueExpr], object.file);
    if (object.kind === 'var')
      this.#traceExprs(object.spec.type ? [object.spec.type] : (object.spec.values ?? []), object.file);
  }

  #checkMember(type: Type): void {
    if (!partialText(type, (part) => this.#lack('members', part)).isWhole) this.#lack('members');
  }

  #constraintText({ constraint }: TypeParameter): TypeText {
    const { text, isWhole } = partialText(constraint, (part) => this.#lack('type', part));
    if (!isWhole) this.#lack('type');
    return text;
  }

  #lack(fact: Fact, cause?: Type): void {
    const { facts } = (this.shape.unknown ??= { facts: [] });
    if (!facts.includes(fact)) facts.push(fact);
    if (cause) this.#traceType(cause);
  }

  #addMissing(path: string): void {
    const unknown = this.shape.unknown!;
    unknown.missing = [...new Set([...(unknown.missing ?? []), path])].sort();
  }

  #isFirstVisit(item: GoObject | Type): boolean {
    this.#traced ??= new Set();
    if (this.#traced.has(item)) return false;
    this.#traced.add(item);
    return true;
  }

  #traceType(type: Type): void {
    if (type.kind === 'foreign' && isUnknown(type)) this.#addMissing(type.path);
    if (type.kind === 'array') this.#traceExprs([type.length.expr], type.length.file);
  }

  #traceEmbedded(written: Type): void {
    const type = withoutPointer(written);
    if (!this.#isFirstVisit(type.kind === 'named' ? typeOfObject(type.object) : type)) return;
    const shape = underlying(type);
    if (isUnknown(shape)) this.#traceType(shape);
    if (shape.kind === 'interface') for (const part of constraintSet(type).unknown) this.#traceType(part);
    for (const field of shape.kind === 'struct' ? shape.fields : []) {
      if (!field.syntax.names) withDepthLimit(() => this.#traceEmbedded(field.type));
    }
  }

  #traceExprs(roots: (Expr | undefined)[], file: FileScope): void {
    // The list grows as it is read, since a long chain of operators would overflow the stack.
    const exprs = roots.filter((expr) => expr !== undefined);
    for (const expr of exprs) {
      const object = file.objectOf(expr);
      const qualifier = expr.kind === 'selector' ? expr.operand : undefined;
      const imported =
        qualifier?.kind === 'name' && !file.objectOf(qualifier) ? file.imported(qualifier.name) : undefined;
      if (object) withDepthLimit(() => this.traceObject(object));
      else if (imported && !imported.scope && imported.path !== 'C') this.#addMissing(imported.path);
      else exprs.push(...operandsOf(expr));
    }
  }
}

/** The parts of an expression that its type or constant value may rest on. */
function operandsOf(expr: Expr): Expr[] {
  if (expr.kind === 'binary') return [expr.left, expr.right];
  if (expr.kind === 'call') return [expr.callee, ...expr.arguments];
  if (expr.kind === 'index') return [expr.operand, ...expr.indices];
  return 'operand' in expr ? [expr.operand] : [];
}
