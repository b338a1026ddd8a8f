import type { ModelView } from '../model/view.ts';
import type { SiteInput, SiteSettings } from '../render/contract.ts';

/** What one site, or one version of a site, is made from. */
export interface SiteSource {
  view: ModelView;
  settings: SiteSettings;
  readSource?: SiteInput['readSource'];
  /** Its folder below the output's root, with a closing slash. Empty or left out for the root. */
  base?: string;
}

export type Format = 'html' | 'markdown';
