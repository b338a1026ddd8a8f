// What a reader must know on every page: that the version is retracted or not the latest, or the module deprecated.
import type { Module } from '../../model/model.ts';
import type { SiteSettings } from '../contract.ts';

export interface Notice {
  /** It ends with a colon if a reason follows. */
  headline: string;
  /** The authors' own words. It may be empty. */
  reason: string;
  /** Whether it only informs, where the others warn. */
  isMild?: boolean;
}

export function versionNotice({ versions }: SiteSettings): Notice | undefined {
  if (!versions) return undefined;
  const { current, standing, retracted } = versions;
  if (retracted !== undefined) return withReason(`${current} is retracted`, retracted.replace(/[^.!?]$/, '$&.'));
  const headlines = {
    old: `${current} is an old version.`,
    prerelease: `${current} is a pre-release.`,
    unreleased: 'This version is unreleased.',
  };
  return standing && { headline: headlines[standing], reason: '', isMild: standing !== 'old' };
}

export function moduleNotice(module: Module | undefined): Notice | undefined {
  if (module?.deprecated === undefined) return undefined;
  return withReason(`The module ${module.path} is deprecated`, module.deprecated);
}

function withReason(statement: string, reason: string): Notice {
  return { headline: statement + (reason ? ':' : '.'), reason };
}
