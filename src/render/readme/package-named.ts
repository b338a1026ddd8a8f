import type { PackageSummary } from '../../model/model.ts';

/** Finds the documented package that the qualifier of `[qualifier.Name]` means: by its path, else by its name. */
export function documentedPackage(packages: PackageSummary[], qualifier: string): string | undefined {
  const named = packages.filter(({ name }) => name === qualifier);
  const exact = packages.find(({ path }) => path === qualifier);
  return (exact ?? named.find(({ visibility }) => visibility === 'public') ?? named[0])?.path;
}
