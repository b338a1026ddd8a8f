// `tsc` cannot read Astro components. `astro check` can, and it checks the props that each is given.
declare module '*.astro';
