// A module proxy in a folder, for tests that run the go command without the network.
import { pathToFileURL } from 'node:url';
import { crc32 } from 'node:zlib';
import { temporaryDirectory, type Files } from '../support/files.ts';

/** The files of each `path@version`. */
export type Published = Record<string, Record<string, string>>;

/** Returns the variables under which go and gosurface see only these modules, and an empty module cache. */
export function withProxy(modules: Published) {
  const files: Files = {};
  for (const [name, contents] of Object.entries(modules)) {
    const [path, version] = name.split('@');
    files[`${path}/@v/${version}.info`] = JSON.stringify({ Version: version });
    files[`${path}/@v/${version}.mod`] = contents['go.mod'];
    files[`${path}/@v/${version}.zip`] = zip(Object.entries(contents).map(([file, text]) => [`${name}/${file}`, text]));
  }
  return {
    GOPROXY: pathToFileURL(temporaryDirectory(files)).href,
    GOMODCACHE: temporaryDirectory(),
    GOFLAGS: '-modcacherw',
    GOSUMDB: 'off',
    GOPRIVATE: '',
    GONOPROXY: '',
    GOENV: 'off',
    GOTOOLCHAIN: 'local',
  };
}

/** Makes a ZIP archive without compression. */
function zip(files: string[][]): Buffer {
  const short = (value: number) => Buffer.from(Uint16Array.of(value).buffer);
  const long = (value: number) => Buffer.from(Uint32Array.of(value).buffer);
  let [body, index] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [name, data] of files.map((file) => file.map((text) => Buffer.from(text)))) {
    const sizes = [long(crc32(data)), long(data.length), long(data.length), short(name.length), short(0)];
    const header = Buffer.concat([short(10), Buffer.alloc(8), ...sizes]);
    index = Buffer.concat([index, long(0x02014b50), short(10), header, Buffer.alloc(10), long(body.length), name]);
    body = Buffer.concat([body, long(0x04034b50), header, name, data]);
  }
  const counts = [short(files.length), short(files.length), long(index.length), long(body.length), short(0)];
  return Buffer.concat([body, index, long(0x06054b50), long(0), ...counts]);
}
