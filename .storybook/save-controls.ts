import { RESET_STORY_ARGS, STORY_CHANGED, UPDATE_STORY_ARGS } from 'storybook/internal/core-events';
import type { Args } from 'storybook/internal/types';
import type { API } from 'storybook/manager-api';
import { CONTROLS_PARAM, printEdits, readEdits } from './controls-param';

/** Safari throws if a page changes its URL too often, as dragging a slider would. */
const WRITE_DELAY = 200;

/** Keeps the edited controls of the current page in the URL, and in links to its story. */
export function saveControls(api: API): void {
  const edits = readEdits();
  const paramFor = (isWanted: (storyId: string) => boolean): string | undefined =>
    printEdits(new Map([...edits].filter(([id]) => isWanted(id))));

  function write(): void {
    const { storyId: pageId = '', viewMode } = api.getUrlState();
    const isOnPage = (id: string): boolean =>
      viewMode === 'docs' ? id.startsWith(pageId.replace(/docs$/, '')) : id === pageId;
    const param = paramFor(isOnPage);
    const inUrl = Object.fromEntries(new URLSearchParams(location.search));
    if (param === inUrl[CONTROLS_PARAM]) return;
    // Storybook writes the URL from a copy that lags until its next render. So this takes Storybook's
    // parameters from the URL itself, and checks later that Storybook has not put the old edits back.
    const { args, globals } = inUrl;
    api.applyQueryParams({ args, globals, [CONTROLS_PARAM]: param }, { replace: true });
    writeSoon();
  }

  let timer: number | undefined;
  function writeSoon(): void {
    clearTimeout(timer);
    timer = window.setTimeout(write, WRITE_DELAY);
  }

  api.on(UPDATE_STORY_ARGS, ({ storyId, updatedArgs }: { storyId: string; updatedArgs: Args }) => {
    edits.set(storyId, { ...edits.get(storyId), ...updatedArgs });
    writeSoon();
  });
  api.on(RESET_STORY_ARGS, ({ storyId, argNames }: { storyId: string; argNames?: string[] }) => {
    const args = edits.get(storyId) ?? {};
    for (const name of argNames ?? Object.keys(args)) delete args[name];
    writeSoon();
  });
  api.on(STORY_CHANGED, writeSoon);

  // "Open in isolation mode" and "Copy story link" get their URLs here.
  const { getStoryHrefs } = api;
  api.getStoryHrefs = (storyId, options) => {
    const param = paramFor((id) => id === storyId);
    const queryParams = { ...options?.queryParams, ...(param && { [CONTROLS_PARAM]: param }) };
    return getStoryHrefs(storyId, { ...options, queryParams });
  };
}
