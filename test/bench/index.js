// Runs each part in a process of its own, on production React. Name parts to run only those.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';

const asked = process.argv.slice(2);
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| Work | Peer | Ours / theirs | Ratio |\n| --- | --- | --- | --- |');
for (const part of asked.length
  ? asked
  : [
      'formatter',
      'durations',
      'ranges',
      'time-zones',
      'server',
      'pre-paint',
      'cold',
      'first-page',
      'browser',
      'size',
      'next',
    ]) {
  execFileSync(process.execPath, [`${import.meta.dirname}/${part}.js`], {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  });
}
