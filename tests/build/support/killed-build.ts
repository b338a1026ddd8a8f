// A process that writes a site, and is killed at its nth change to the disk.
import { injectFault } from './fault.ts';
import { writeSite } from './write-site.ts';

const [out, files, nth] = process.argv.slice(2);
injectFault(['writeFileSync', 'renameSync', 'unlinkSync'], Number(nth), () => {
  process.kill(process.pid, 'SIGKILL');
});
writeSite(out, JSON.parse(files));
