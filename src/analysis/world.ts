import type { PackageMemory } from '../incremental/memory.ts';
import { RelianceLog } from '../incremental/reliance.ts';
import { ImportGraph } from '../program/import-graph.ts';
import type { Program } from '../program/program.ts';
import { Limits } from '../program/warnings.ts';
import type { Warn } from '../support/errors.ts';
import { Aliases } from './relations/aliases.ts';
import type { Grounds, Relations } from './relations/relations.ts';
import { StandardCatalog } from './relations/standard.ts';
import { Variation } from './relations/variation.ts';
import { Listing } from './visibility/listing.ts';

/** What all packages' models are made from. Each part works out only what it is asked, and only once. */
export interface Analysed extends Grounds {
  listing: Listing;
  aliases: Aliases;
}

/** The program as one package's model sees it. */
export interface World extends Analysed {
  relations: Relations;
  reliance: RelianceLog;
}

export function createAnalysed(program: Program, unexported: boolean, warn: Warn): Analysed {
  const limits = new Limits(program, warn);
  const imports = new ImportGraph(program);
  const grounds = {
    program,
    imports,
    limits,
    variation: new Variation(program),
    standard: new StandardCatalog(program),
  };
  return { ...grounds, listing: new Listing(program, limits, unexported), aliases: new Aliases(grounds) };
}

export function createWorld(analysed: Analysed, relations: Relations, memory?: PackageMemory): World {
  return { ...analysed, relations, reliance: new RelianceLog(memory) };
}
