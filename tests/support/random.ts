// Seeded randomness for property tests. For a longer hunt, set GOSURFACE_SEED and GOSURFACE_ROUNDS.

export type Random = ReturnType<typeof seededRandom>;

/** How many cases a property test tries. */
export function rounds(usual: number): number {
  return Number(process.env.GOSURFACE_ROUNDS ?? usual);
}

/** Marsaglia's 32-bit xorshift. The same seed gives the same values everywhere. */
export function seededRandom(seed: number) {
  // Multiplying by a large odd number sets neighbouring seeds far apart.
  let state = Math.imul(seed + Number(process.env.GOSURFACE_SEED ?? 0) + 1, 0x9e3779b1) || 1;

  /** From 0 up to, but without, 1. */
  function fraction(): number {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  }

  /** From `least` to `most`, both included. */
  function integer(least: number, most: number): number {
    return least + Math.floor(fraction() * (most - least + 1));
  }

  return {
    fraction,
    integer,
    chance: (probability: number): boolean => fraction() < probability,
    pick: <T>(items: ArrayLike<T>): T => items[integer(0, items.length - 1)],
    list: <T>(least: number, most: number, make: (index: number) => T): T[] =>
      Array.from({ length: integer(least, most) }, (_, index) => make(index)),
  };
}
