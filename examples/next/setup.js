// Installs this example on the packed library, as an app would get it from npm. Build that first.
import { execSync } from 'node:child_process';

const inThisFolder = { cwd: import.meta.dirname, encoding: 'utf8' };
const tarball = execSync('npm pack ../.. --silent --ignore-scripts', inThisFolder)
  .trim()
  .split('\n')
  .at(-1);
execSync(`npm install --no-save ./${tarball}`, { ...inThisFolder, stdio: 'inherit' });
