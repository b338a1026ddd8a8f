// Facts about Go's ports and releases: which build tags each one sets.
import { InputError } from '../../support/errors.ts';

export const DEFAULT_PLATFORMS = ['linux/amd64', 'windows/amd64', 'darwin/arm64', 'js/wasm'];

const words = (text: string): string[] => text.split(' ');

const UNIX = words('aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris');
export const SYSTEMS = new Set([...UNIX, ...words('js nacl plan9 wasip1 windows zos')]);
export const ARCHITECTURES = new Set([
  ...words('386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 mips64p32le'),
  ...words('ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm'),
]);

const IMPLIED_SYSTEM: Record<string, string> = { android: 'linux', illumos: 'solaris', ios: 'darwin' };

const DEFAULT_FEATURES: Record<string, string[]> = {
  386: ['sse2'],
  amd64: ['v1'],
  arm: ['5', '6', '7'],
  arm64: ['v8.0'],
  mips: ['hardfloat'],
  mipsle: ['hardfloat'],
  mips64: ['hardfloat'],
  mips64le: ['hardfloat'],
  ppc64: ['power8'],
  ppc64le: ['power8'],
  riscv64: ['rva20u64'],
  wasm: ['satconv', 'signext'],
};

const REGISTER_ABI = words('amd64 arm64 loong64 ppc64 ppc64le riscv64 s390x');

/** Every tag that the go command sets for a platform. `minor` is the 26 of Go 1.26. */
export function platformTags(platform: string, minor: number): string[] {
  const [system, architecture, extra] = platform.split('/');
  if (!SYSTEMS.has(system) || !ARCHITECTURES.has(architecture) || extra !== undefined) {
    throw new InputError(`unknown platform "${platform}": write it as GOOS/GOARCH, such as linux/amd64`);
  }
  const tags = [system, architecture, 'gc'];
  if (IMPLIED_SYSTEM[system]) tags.push(IMPLIED_SYSTEM[system]);
  if (UNIX.includes(system)) tags.push('unix');
  if (hasCgo(system, architecture, minor)) tags.push('cgo');
  for (let release = 1; release <= minor; release++) tags.push(`go1.${release}`);
  for (const feature of DEFAULT_FEATURES[architecture] ?? []) tags.push(`${architecture}.${feature}`);
  for (const name of defaultExperiments(system, architecture, minor)) tags.push(`goexperiment.${name}`);
  return tags;
}

function hasCgo(system: string, architecture: string, minor: number): boolean {
  if (architecture === 'ppc64') return system === 'aix' || (system === 'linux' && minor >= 27);
  return architecture !== 'wasm' && system !== 'plan9';
}

function defaultExperiments(system: string, architecture: string, minor: number): string[] {
  const names: string[] = [];
  if (REGISTER_ABI.includes(architecture)) names.push('regabiwrappers', 'regabiargs');
  if (!['aix', 'darwin', 'ios'].includes(system)) names.push('dwarf5');
  if (minor >= 26) names.push('greenteagc', 'randomizedheapbase64');
  if (minor >= 27) names.push('jsonv2', 'sizespecializedmalloc');
  return names;
}

/** Whether a tag is one that a user may want to set, as against one that a platform or a toolchain decides. */
export function isCustomTag(tag: string): boolean {
  if (['ignore', 'unix', 'cgo', 'gc', 'gccgo'].includes(tag) || /^go1\.\d+$/.test(tag)) return false;
  return !SYSTEMS.has(tag) && !ARCHITECTURES.has(tag.split('.')[0]);
}
