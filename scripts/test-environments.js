// Runs the unit tests on hosts with other zones and locales, and on one of them against the built package.
import { execFileSync } from 'node:child_process';

const ENVIRONMENTS = [
  // A day ahead of UTC; a Buddhist calendar.
  { zone: 'Pacific/Kiritimati', locale: 'th-TH', projects: ['node', 'react-19'], kit: 'dist' },
  // Once had no midnight; Arabic digits.
  { zone: 'America/Sao_Paulo', locale: 'ar-EG', projects: ['node', 'react-18', 'docs'] },
];

const node = (args, options) =>
  execFileSync(process.execPath, args, { stdio: 'inherit', ...options });

for (const { zone, locale, projects, kit = 'src' } of ENVIRONMENTS) {
  const env = { ...process.env, KIT: kit, TZ: zone, LC_ALL: `${locale.replace('-', '_')}.UTF-8` };
  const probe =
    'const { timeZone, locale } = Intl.DateTimeFormat().resolvedOptions(); `${timeZone} ${locale}`';
  const host = node(['--print', probe], { env, stdio: 'pipe', encoding: 'utf8' }).trim();
  // Windows takes its locale from the system, whatever the environment says.
  const wanted = process.platform === 'win32' ? zone : `${zone} ${locale}`;
  if (!host.startsWith(wanted)) throw new Error(`Wanted a host in ${wanted}, but got ${host}.`);

  console.log(`\nHost: ${host}, on ${kit}`);
  const only = projects.map((name) => `--project=${name}`);
  node(['node_modules/vitest/vitest.mjs', 'run', '--reporter=dot', ...only], { env });
}
