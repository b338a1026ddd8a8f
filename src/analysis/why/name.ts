// Answers whether, and how, another module can use a name.
import { isExported } from '../../model/id.ts';
import { type GoPackage, importableFrom } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { InputError } from '../../support/errors.ts';
import { variableType } from '../../types/expression-type.ts';
import { type Selection, mayHaveLost, membersOf } from '../../types/members.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import { isPredeclared } from '../../types/predeclared.ts';
import { typeOfObject } from '../../types/resolve.ts';
import type { Type } from '../../types/type.ts';
import { withoutPointer } from '../../types/underlying.ts';
import { foreignExport } from '../visibility/filter.ts';
import { Reach, type Route, stepsOf } from '../visibility/reach.ts';
import {
  type Answer,
  type Found,
  closest,
  gapIn,
  lookUp,
  no,
  notKnown,
  suggestion,
  unlessNotKnown,
  yes,
} from './question.ts';
import { userLines } from './users.ts';
import { readType } from './written-type.ts';

/** A type in brackets or parentheses, and perhaps a member of it: `Box[int].Get` or `(*File).Close`. */
const TYPE_AND_MEMBER = /^(.*[\])])(?:\.([^.()[\]]+))?$/s;

export function whyName(program: Program, text: string, withUsers = false): Answer {
  if (isPredeclared(text)) return yes(`${text} is predeclared: every package can use it, whatever its case.`);
  return unlessNotKnown(() => {
    const found = readName(program, text);
    const answer = whyFound(program, found);
    if (withUsers && found.object) answer.lines.push(...userLines(program, found.object, found.member));
    return answer;
  }, `${text} is not known to exist.`);
}

function readName(program: Program, text: string): Found {
  const [, typeText, member] = TYPE_AND_MEMBER.exec(text) ?? [];
  if (typeText === undefined) return lookUp(program, text.replace(/^\*/, ''));
  const written = readType(program, typeText);
  if (written.platforms.length === 0) throw new InputError(`no platform has all of ${typeText}`);
  const type = written.on(written.platforms[0]);
  const base = type.kind === 'pointer' ? type.element : type;
  const object = base.kind === 'named' || base.kind === 'alias' ? base.object : undefined;
  const pkg = object && program.packageOf(object);
  if (!pkg) throw new InputError(`${typeText} is not the name of a package's type`);
  return { pkg, object, member };
}

function whyFound(program: Program, { pkg, object, member }: Found): Answer {
  if (!object) {
    const barrier = packageBarrier(pkg);
    return barrier
      ? no(`Other modules cannot import ${pkg.path}.`, barrier)
      : yes(`Any module can import ${pkg.path}.`);
  }
  const access = new Access(program, pkg);
  return object.kind === 'type' && member ? whyMember(access, pkg, object, member) : whyObject(access, pkg, object);
}

/** What callers can get from the public packages that are documented, or that the question is about. */
class Access {
  readonly #program: Program;
  readonly #roots: GoObject[];
  readonly #routes = new Map<string, Route>();

  constructor(program: Program, asked: GoPackage) {
    this.#program = program;
    const open = [...new Set([asked, ...program.documented])].filter(({ visibility }) => visibility === 'public');
    const scopes = open.flatMap((pkg) => program.scopesOf(pkg));
    this.#roots = scopes.flatMap(({ objects }) => [...objects.values()].filter(({ name }) => isExported(name)));
    const isHidden = (type: TypeObject): boolean =>
      !isExported(type.name) || program.packageOf(type)?.visibility === 'internal';
    for (const [{ id }, route] of new Reach(this.#roots, isHidden, program.limits).routes) {
      if (!this.#routes.has(id)) this.#routes.set(id, route);
    }
  }

  routeTo(object: GoObject): Route | undefined {
    return object.kind === 'type' ? this.#routes.get(object.id) : undefined;
  }

  /** Says why a type without a route may have one: its package exports something whose type is not known. */
  doubtAbout({ file }: TypeObject): string | undefined {
    const { files, objects } = file.package;
    const lost = files
      .flatMap(({ source }) => source.syntax.lostNames ?? [])
      .find((name) => name.split('.').every(isExported));
    if (lost) return `A syntax error hides the declaration of ${lost}, which may hand out a value of it.`;
    const untyped = this.#roots.find(
      (root) =>
        root.kind === 'var' &&
        objects.get(root.name) === root &&
        !this.#program.limits.attempt(root, () => variableType(root)),
    );
    return untyped && `The type of ${qualified(untyped)} is not known, so it may hand out a value of it.`;
  }

  /** A type that callers can use, and that has this member by embedding or by its definition. */
  typeWith({ syntax }: Selection): TypeObject | undefined {
    const reached = [...this.#routes.values()].map(({ object }) => object);
    return [...this.#roots, ...reached]
      .filter((object) => object.kind === 'type')
      .find((type) => [...membersOf(typeOfObject(type)).found.values()].some((member) => member.syntax === syntax));
  }
}

function whyObject(access: Access, pkg: GoPackage, object: GoObject): Answer {
  const name = qualified(object);
  const barriers = [packageBarrier(pkg), nameBarrier(object.name)].filter((barrier) => barrier !== undefined);
  if (barriers.length === 0) return yes(`${name} is exported: any module can import "${pkg.path}" and name it.`);

  const route = access.routeTo(object);
  if (route && !route.before && route.object.kind === 'type' && route.object.syntax.alias) {
    const target = withoutPointer(typeOfObject(route.object));
    const isIt = (type: Type): boolean =>
      type.kind === 'named' && object.kind === 'type' && type.object.id === object.id;
    if (isIt(target))
      return yes(`Other modules can reach ${name} through the alias ${qualified(route.object)}.`, ...barriers);
    if (target.kind === 'named' && target.arguments.map(withoutPointer).some(isIt)) {
      return yes(
        `Other modules cannot name ${name}, but it is a type argument in ${qualified(route.object)}.`,
        ...barriers,
      );
    }
  }
  if (route) {
    const first = `Other modules cannot name ${name}, but they get values of it, and can use its exported members.`;
    return yes(first, `Route: ${routeText(route)}`, ...barriers);
  }
  const doubt = object.kind === 'type' && access.doubtAbout(object);
  if (doubt) return notKnown(`${name} is not known to be within the reach of other modules.`, doubt, ...barriers);
  const lines = [`Other modules cannot reach ${name}.`, ...barriers];
  if (object.kind === 'type') lines.push('No exported declaration of a public package hands out a value of it.');
  const directive = object.kind === 'func' && foreignExport(object.syntax);
  if (directive) lines.push(`Code outside Go can call it, through //${directive}.`);
  return no(...lines, ...exportAdvice(object.name));
}

function whyMember(access: Access, pkg: GoPackage, type: TypeObject, memberName: string): Answer {
  const name = `${qualified(type)}.${memberName}`;
  const { found, ambiguous, incomplete } = membersOf(typeOfObject(type));
  const member = [...found.values()].find((it) => it.name === memberName);
  if (!member) {
    const rivals = [...ambiguous.values()].find(([first]) => first.name === memberName);
    if ((incomplete && !rivals) || mayHaveLost(typeOfObject(type), memberName)) {
      return notKnown(
        `${qualified(type)} is not known to have a field or method ${memberName}.`,
        gapIn([typeOfObject(type)]),
      );
    }
    if (rivals)
      return no(`${name} is ambiguous: ${rivals.map(({ via }) => via.join('.')).join(' and ')} both supply it.`);
    const names = [...found.values()].map((it) => it.name);
    const guess = closest(memberName, names);
    throw new InputError(
      `${qualified(type)} has no field or method ${memberName}${suggestion(guess && `${qualified(type)}.${guess}`)}`,
    );
  }
  const barrier = nameBarrier(memberName);
  if (barrier) return no(`Other modules cannot reach ${name}.`, barrier, ...exportAdvice(memberName));

  const promotion = member.via.length > 0 ? [`It is promoted through ${member.via.join('.')}.`] : [];
  const owner = whyObject(access, pkg, type);
  if (owner.yes) return yes(`${name} is exported, and other modules can use it.`, ...promotion, ...owner.lines);
  const outer = access.typeWith(member);
  if (outer)
    return yes(`Other modules can use ${name} as ${qualified(outer)}.${memberName}.`, ...owner.lines.slice(1, 2));
  if (owner.yes === undefined)
    return notKnown(`${name} is exported, but its type is not known to be within reach.`, ...owner.lines.slice(1));
  return no(`${name} is exported, but its type is out of reach.`, ...owner.lines);
}

function packageBarrier({ path, visibility }: GoPackage): string | undefined {
  if (visibility === 'command')
    return `${path} is package main, which cannot be imported. Move what is to be shared into another package.`;
  if (visibility === 'public') return undefined;
  const tree = importableFrom(path);
  return `${path} is internal: only ${tree ? `packages in and below ${tree}` : 'the standard library'} may import it.`;
}

function nameBarrier(name: string): string | undefined {
  if (isExported(name)) return undefined;
  return `${name} is unexported: its first character is not an upper-case letter. Only its own package, with the tests in it, can name it.`;
}

function exportAdvice(name: string): string[] {
  if (isExported(name)) return [];
  const [first, ...rest] = name;
  const capital = first.toUpperCase();
  if (isExported(capital) && [...capital].length === 1) return [`To export it, rename it ${capital}${rest.join('')}.`];
  return [`${first} has no upper-case form. To export the name, give it a prefix: X${name}.`];
}

function routeText(route: Route): string {
  const steps = stepsOf(route).map(({ object, member }) => qualified(object) + (member ? `.${member}` : ''));
  return steps.join(', then ');
}

function qualified({ file, name }: GoObject): string {
  return `${file.package.source.name}.${name}`;
}
