// Storybook's own `args` in the URL leave out any text with a colon, a slash or a percent sign, and they
// read digits back as a number. This parameter holds every edited control exactly.

import type { Args } from 'storybook/internal/types';

export const CONTROLS_PARAM = 'controls';

/** The edited controls of each story, by the story's id. */
export type Edits = Map<string, Args>;

/** JSON has no `undefined`, so a control that was cleared has no value here. */
type Row = [storyId: string, name: string, value?: unknown];

export function printEdits(edits: Edits): string | undefined {
  const rows = [...edits].flatMap(([storyId, args]) =>
    Object.entries(args).map(([name, value]): Row =>
      value === undefined ? [storyId, name] : [storyId, name, value],
    ),
  );
  if (!rows.length) return undefined;
  // Storybook decodes a parameter and writes it back unencoded, so "~" takes the place of "%".
  return encodeURIComponent(JSON.stringify(rows)).replaceAll('~', '%7E').replaceAll('%', '~');
}

/** Returns the edits in this window's URL. */
export function readEdits(): Edits {
  const param = new URLSearchParams(location.search).get(CONTROLS_PARAM) ?? '[]';
  const edits: Edits = new Map();
  try {
    const rows: Row[] = JSON.parse(decodeURIComponent(param.replaceAll('~', '%')));
    for (const [storyId, name, value] of rows)
      edits.set(String(storyId), { ...edits.get(storyId), [name]: value });
  } catch {
    // A link that was cut short still opens its story.
  }
  return edits;
}
