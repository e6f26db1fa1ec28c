import { existsSync, readFileSync, writeFileSync } from 'node:fs';

/** Leaves a file alone if it has this content already, since another check may be reading it just now. */
export function writeIfChanged(path, content) {
  if (!existsSync(path) || readFileSync(path, 'utf8') !== content) writeFileSync(path, content);
}
