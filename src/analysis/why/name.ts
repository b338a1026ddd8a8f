// Answers whether, and how, another module can use a name.
import { isExported } from '../../model/id.ts';
import { type GoPackage, importableFrom } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { InputError } from '../../support/errors.ts';
import { type Selection, membersOf } from '../../types/members.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import { isPredeclared } from '../../types/predeclared.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { foreignExport } from '../visibility/filter.ts';
import { Reach, type Route, stepsOf } from '../visibility/reach.ts';
import { type Answer, closest, lookUp, no, suggestion, yes } from './question.ts';

export function whyName(program: Program, text: string): Answer {
  if (isPredeclared(text)) return yes(`${text} is predeclared: every package can use it, whatever its case.`);
  const { pkg, object, member } = lookUp(program, text.replace(/^\*/, ''));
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
  readonly #roots: GoObject[];
  readonly #routes = new Map<string, Route>();

  constructor(program: Program, asked: GoPackage) {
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
    return yes(`Other modules can reach ${name} through the alias ${qualified(route.object)}.`, ...barriers);
  }
  if (route) {
    const first = `Other modules cannot name ${name}, but they get values of it, and can use its exported members.`;
    return yes(first, `Route: ${routeText(route)}`, ...barriers);
  }
  const lines = [`Other modules cannot reach ${name}.`, ...barriers];
  if (object.kind === 'type') lines.push('No exported declaration of a public package hands out a value of it.');
  const directive = object.kind === 'func' && foreignExport(object.syntax);
  if (directive) lines.push(`Code outside Go can call it, through //${directive}.`);
  return no(...lines, ...exportAdvice(object.name));
}

function whyMember(access: Access, pkg: GoPackage, type: TypeObject, memberName: string): Answer {
  const name = `${qualified(type)}.${memberName}`;
  const { found, ambiguous } = membersOf(typeOfObject(type));
  const member = [...found.values()].find((it) => it.name === memberName);
  if (!member) {
    const rivals = [...ambiguous.values()].find(([first]) => first.name === memberName);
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
