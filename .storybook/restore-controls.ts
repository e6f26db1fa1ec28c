import type { Loader } from '@storybook/react-vite';
import { UPDATE_STORY_ARGS } from 'storybook/internal/core-events';
import type { StrictInputType } from 'storybook/internal/types';
import { addons } from 'storybook/preview-api';
import { CONTROLS_PARAM, readEdits } from './controls-param';

const waiting = readEdits();

/** Anyone can write a link, so it may set only what a visitor could set with the control. */
function canSet(argType: StrictInputType | undefined, value: unknown): boolean {
  const { control, options } = argType ?? {};
  if (typeof control !== 'object' || control.disable) return false;
  if (value === undefined || control.type === 'object') return true;
  if (options) return [value].flat().every((each) => options.includes(each));
  return typeof value === (control.type === 'text' ? 'string' : control.type);
}

/** Gives a story the edits that the URL has for it, when it is first shown. */
export const restoreControls: Loader = ({ id, argTypes }) => {
  const edits = waiting.get(id);
  if (!edits) return;
  waiting.delete(id);
  const allowed = Object.entries(edits).filter(([name, value]) => canSet(argTypes[name], value));
  const updatedArgs = Object.fromEntries(allowed);
  // On a Docs page, Storybook lists a story as shown only after its loaders have started.
  queueMicrotask(() => addons.getChannel().emit(UPDATE_STORY_ARGS, { storyId: id, updatedArgs }));
};

/** Adds a Docs page's edits to its link "Open canvas in new tab", just before that is used. */
export function carryEditsToNewTabs(): void {
  function addEdits({ target }: Event): void {
    const link = (target as Element).closest<HTMLAnchorElement>('a[href*="iframe.html"]');
    if (!link) return;
    const url = new URL(link.href);
    const param = new URLSearchParams(parent.location.search).get(CONTROLS_PARAM);
    if (param) url.searchParams.set(CONTROLS_PARAM, param);
    else url.searchParams.delete(CONTROLS_PARAM);
    link.href = url.href;
  }
  for (const type of ['click', 'auxclick', 'contextmenu'])
    document.addEventListener(type, addEdits, { capture: true });
}
