// Installs this example on the packed library, as an app would get it from npm. Build that first.
import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';

const inThisFolder = { cwd: import.meta.dirname, encoding: 'utf8' };
const tarball = execSync('npm pack ../.. --silent --ignore-scripts', inThisFolder)
  .trim()
  .split('\n')
  .at(-1);
execSync(`npm install --no-save ./${tarball}`, { ...inThisFolder, stdio: 'inherit' });

// The manual's recipes, which the bundler will not look for outside this folder.
cpSync(`${import.meta.dirname}/../recipes`, `${import.meta.dirname}/recipes`, { recursive: true });
