// Astro runs once, when this package is built. It compiles src/render/html/ to a script that needs neither Astro nor
// Vite, and which renders every site.
import { defineConfig, passthroughImageService } from 'astro/config';

const adapter = {
  name: 'gosurface',
  hooks: {
    'astro:config:done': ({ setAdapter }) =>
      setAdapter({
        name: 'gosurface',
        entrypointResolution: 'auto',
        serverEntrypoint: new URL('src/render/html/site.ts', import.meta.url),
        supportedAstroFeatures: { serverOutput: 'stable', sharpImageService: 'stable' },
      }),
  },
};

export default defineConfig({
  srcDir: 'src/render/html',
  outDir: 'dist/site',
  output: 'server',
  adapter,
  build: { server: './', client: './client/', serverEntry: 'site.js' },
  image: { service: passthroughImageService() },
  vite: {
    ssr: { noExternal: true },
    build: {
      target: 'node20',
      // What every site needs is one file without whitespace, which Node loads soonest. Names stay, for stack traces.
      rolldownOptions: {
        output: {
          codeSplitting: { groups: [{ name: 'printer', test: /render[\\/]html[\\/]/ }] },
          minify: { mangle: false },
        },
      },
    },
  },
});
