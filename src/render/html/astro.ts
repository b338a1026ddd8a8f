import { experimental_AstroContainer as AstroContainer } from 'astro/container';

/** The files of src/render/html/pages/. */
export type Route =
  | 'article'
  | 'changes'
  | 'home'
  | 'lists'
  | 'missing'
  | 'package'
  | 'rationale'
  | 'rule'
  | 'rules'
  | 'source'
  | 'surface';

let container: Promise<AstroContainer> | undefined;

/** Renders a page to HTML. It finds `locals` in `Astro.locals`. */
export async function renderRoute(route: Route, locals: object): Promise<string> {
  const { default: page } = await import(`./pages/${route}.astro`);
  container ??= AstroContainer.create();
  return (await container).renderToString(page, { locals, partial: false });
}
