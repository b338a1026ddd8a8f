import type { Listing } from './listing/listing.ts';
import type { Program } from './program/program.ts';
import type { Limits } from './program/warnings.ts';
import type { Relations } from './relations/relations.ts';
import type { Usage } from './relations/usage.ts';

/** What is known of all packages together, from which each package's model is made. */
export interface World {
  program: Program;
  limits: Limits;
  listing: Listing;
  relations: Relations;
  usage: Usage;
}
