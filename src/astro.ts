// The `gosurface/astro` export: mounts a Go reference under a path of an Astro site.
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration, AstroIntegrationLogger } from 'astro';
import type { BuildOptions } from './build/options.ts';
import { isSafePath } from './build/output/paths.ts';
import { validOptions } from './build/validate.ts';
import { readConfig } from './cli/config/read.ts';
import type { Preview } from './serve/preview.ts';
import { InputError, type Warning, warningText } from './support/errors.ts';

export interface IntegrationOptions extends Omit<BuildOptions, 'out' | 'format' | 'basePath'> {
  /** Where the reference is, below the site's `base`. The default is `reference`. */
  path?: string;
  /** A `gosurface.json` to read, from the Astro project's root. Other options win over it, and `directory` defaults to its folder. */
  config?: string;
}

/** Relative paths in the options start at `directory`, which starts at the Astro project's root. */
export default function gosurface({
  path = 'reference',
  config: configFile,
  ...given
}: IntegrationOptions = {}): AstroIntegration {
  const folder = String(path).replace(/^\/|\/$/g, '');
  if (typeof path !== 'string' || !isSafePath(`${folder}/index.html`)) {
    throw new InputError(`gosurface: the path "${path}" should be a folder below the site's root, such as "reference"`);
  }
  if (configFile !== undefined && typeof configFile !== 'string') {
    throw new InputError('gosurface: the option config should be the path of a gosurface.json');
  }
  let options: BuildOptions;
  let mount: string;
  let refusesSlash: boolean;
  let preview: Preview | undefined;

  return {
    name: 'gosurface',
    hooks: {
      'astro:config:setup': ({ config, addWatchFile }) => {
        if (configFile) addWatchFile(resolve(fileURLToPath(config.root), configFile));
      },
      'astro:config:done': ({ config, logger }) => {
        mount = `${config.base.replace(/\/$/, '')}/${encodeURI(folder)}/`;
        refusesSlash = config.trailingSlash === 'never';
        options = withDefaults(configFile ? withConfigFile(given, configFile, config) : given, config, mount, logger);
      },
      'astro:build:done': async ({ dir, logger }) => {
        const { build } = await import('./build/build.ts');
        const { outline } = await build({ ...options, out: join(fileURLToPath(dir), folder) });
        logger.info(`Documented ${outline.packages.length} Go package(s) at ${mount}`);
      },
      'astro:server:setup': async ({ server, logger }) => {
        preview?.close();
        const started = (preview = await startPreview(options, mount, refusesSlash));
        started.ready.catch((error: Error) => logger.error(error.message));
        server.middlewares.use((request, response, next) => {
          // Astro has taken its base off `url` by now.
          const url = request.originalUrl ?? '';
          if (url.split('?')[0] === mount.slice(0, -1))
            response.writeHead(302, { Location: `${mount}index.html` }).end();
          else if (url.startsWith(mount)) void started.answer(Object.assign(request, { url }), response);
          else next();
        });
      },
      'astro:server:done': () => preview?.close(),
    },
  };
}

/** Puts a config file's keys under the given options. Astro decides where the reference is written and served. */
function withConfigFile(given: BuildOptions, file: string, { root, site }: AstroConfig): BuildOptions {
  const path = resolve(fileURLToPath(root), file);
  const directory = resolve(fileURLToPath(root), given.directory ?? dirname(path));
  const { out: _out, format: _format, siteUrl, ...keys } = readConfig(path, dirname(path), directory);
  return { ...keys, ...(!site && { siteUrl }), ...given, directory };
}

function withDefaults(
  given: BuildOptions,
  config: AstroConfig,
  mount: string,
  logger: AstroIntegrationLogger,
): BuildOptions {
  const options = validOptions({
    siteUrl: config.site && new URL(mount, config.site).href,
    cacheDirectory: join(fileURLToPath(config.cacheDir), 'gosurface'),
    onWarning: (warning: Warning) => logger.warn(warningText(warning, (file) => relative('.', file))),
    ...given,
    // `astro preview`, and many hosts of Astro sites, serve a folder's page without the closing slash.
    basePath: mount,
  });
  return { ...options, directory: resolve(fileURLToPath(config.root), options.directory ?? '.') };
}

async function startPreview(options: BuildOptions, mount: string, refusesSlash: boolean): Promise<Preview> {
  const [{ Preview }, { previewLoader }] = await Promise.all([
    import('./serve/preview.ts'),
    import('./serve/loader.ts'),
  ]);
  const warn = (warning: Warning): void => options.onWarning?.(warning);
  return new Preview({ base: decodeURI(mount), refusesSlash, load: previewLoader(() => options), warn });
}
