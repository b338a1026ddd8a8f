// Plans a package's page. The input is one package of the model and what is known of the whole site. The output is plain
// data that says what the page shows, and in which order. The HTML and Markdown printers decide only how it looks, so
// they cannot disagree on a fact. Nothing in this folder imports a printer or changes the model.
import type { Example, Note, OmittedFile, Package, PackageSummary, Rationale } from '../../model/model.ts';
import { type Block, blocksOf, type MarkdownFile } from '../../model/prose.ts';
import { groupBy } from '../../support/collections.ts';
import { withShownBadges } from './badges.ts';
import { type Entry, listEntries } from './entries.ts';
import { olderImportNotes } from './portal.ts';
import type { PackageInSite, SiteContext } from './site.ts';
import { packageTags, type Tag } from './tags.ts';

export interface PackagePlan extends PackageInSite {
  /** What stands beside the package's name. */
  tags: Tag[];
  /** In a portal, the sentences that say which imported modules are shown at a later version than go.mod requires. */
  versionNotes: string[];
  sections: Section[];
  /** The entries of all the sections, in order. */
  entries: Entry[];
}

/** A headed part of the page. The set of kinds is closed: each printer has a `switch` that must cover them all. */
export type Section = { title: string; anchor: string } & (
  | { kind: 'overview'; doc: Block[]; rationale: Rationale[]; examples: Example[] }
  | { kind: 'readme'; readme: MarkdownFile }
  | { kind: 'index'; entries: Entry[] }
  | { kind: 'example-index'; examples: Example[] }
  | { kind: 'symbols'; entries: Entry[] }
  | { kind: 'bugs'; notes: Note[] }
  | { kind: 'notes'; groups: { marker: string; anchor: string; notes: Note[] }[] }
  | { kind: 'subpackages'; packages: PackageSummary[] }
  | { kind: 'imports'; lists: PackageList[] }
  | { kind: 'files'; files: { name: string; platforms?: string }[]; omitted: OmittedFile[] }
);

export type SectionOf<Kind extends Section['kind']> = Extract<Section, { kind: Kind }>;

export interface PackageList {
  key: 'imports' | 'imported-by';
  label: string;
  paths: string[];
}

export function planPackage(site: SiteContext, model: Package): PackagePlan {
  const pkg = withShownBadges(model, site.settings);
  const { entries, examples } = listEntries({ site, pkg });
  const sections = sectionsOf(site, pkg, entries, examples);
  return { site, pkg, tags: packageTags(site, pkg), versionNotes: olderImportNotes(site, pkg), sections, entries };
}

function sectionsOf(site: SiteContext, pkg: Package, entries: Entry[], ownExamples: Example[]): Section[] {
  const { readme, examples, rationale = [], omittedFiles: omitted = [] } = pkg;
  const doc = blocksOf(pkg);
  const notesByMarker = groupBy(pkg.notes ?? [], ({ marker }) => marker);
  const bugs = notesByMarker.get('BUG');
  const groups = [...notesByMarker]
    .filter(([, notes]) => notes !== bugs)
    .map(([marker, notes]) => ({ marker, anchor: `pkg-note-${marker}`, notes }));
  const packages = site.tree.childrenOf(pkg.path);
  const lists = importLists(pkg);
  const files = (pkg.files ?? []).map(({ name, platforms }) => ({ name, platforms: site.platformsText(platforms) }));

  const sections: (Section | false | undefined)[] = [
    { kind: 'overview', title: 'Overview', anchor: 'pkg-overview', doc, rationale, examples: ownExamples },
    readme && { kind: 'readme', title: 'README', anchor: 'pkg-readme', readme },
    entries.length > 0 && { kind: 'index', title: 'Index', anchor: 'pkg-index', entries },
    examples && { kind: 'example-index', title: 'Examples', anchor: 'pkg-examples', examples },
    ...symbolSections(entries),
    bugs && { kind: 'bugs', title: 'Bugs', anchor: 'pkg-note-BUG', notes: bugs },
    groups.length > 0 && { kind: 'notes', title: 'Notes', anchor: 'pkg-notes', groups },
    packages.length > 0 && { kind: 'subpackages', title: 'Subpackages', anchor: 'pkg-subdirectories', packages },
    lists.length > 0 && { kind: 'imports', title: 'Imports', anchor: 'pkg-imports', lists },
    files.length + omitted.length > 0 && { kind: 'files', title: 'Source files', anchor: 'pkg-files', files, omitted },
  ];
  return sections.filter((section) => !!section);
}

/** The Constants, Variables, Functions and Types sections that hold these entries. */
export function symbolSections(entries: Entry[]): SectionOf<'symbols'>[] {
  return [...groupBy(entries, ({ heading }) => heading)].map(([title, own]) => ({
    kind: 'symbols',
    title,
    anchor: `pkg-${title.toLowerCase()}`,
    entries: own,
  }));
}

export function importLists({ imports = [], importedBy = [] }: Package): PackageList[] {
  const lists: PackageList[] = [
    { key: 'imports', label: 'Imports', paths: imports },
    { key: 'imported-by', label: 'Imported by', paths: importedBy },
  ];
  return lists.filter(({ paths }) => paths.length > 0);
}
