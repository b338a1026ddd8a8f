import type { Listing } from './listing/listing.ts';
import type { ImportGraph } from './program/import-graph.ts';
import type { Program } from './program/program.ts';
import type { Limits } from './program/warnings.ts';
import type { Relations } from './relations/relations.ts';
import type { Usage } from './relations/usage.ts';

/** What packages' models are made from. Each part works out only what it is asked, and only once. */
export interface World {
  program: Program;
  imports: ImportGraph;
  limits: Limits;
  listing: Listing;
  relations: Relations;
  usage: Usage;
}
