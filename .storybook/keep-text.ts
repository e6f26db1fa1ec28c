// Storybook's two windows send args to each other as telejson, which turns text such as
// "2026-02-30T07:30:00Z" into a Date. Its option `allowDate: false` would drop that text instead.
// So each window marks such text when it sends it, and removes the mark when it receives it.

import type { Channel, ChannelEvent } from 'storybook/internal/channels';
import {
  STORY_ARGS_UPDATED,
  STORY_PREPARED,
  UPDATE_STORY_ARGS,
} from 'storybook/internal/core-events';
import type { Args } from 'storybook/internal/types';

const MARK = '_text_';

/** The events that carry args, with the fields that hold them. */
const FIELDS_WITH_ARGS: Record<string, string[]> = {
  [STORY_PREPARED]: ['args', 'initialArgs'],
  [STORY_ARGS_UPDATED]: ['args'],
  [UPDATE_STORY_ARGS]: ['updatedArgs'],
};

/** telejson also has codes of its own, such as "_NaN_", and they all start with an underscore. */
const mark = (text: string): string => (/^_|^\d{4}-.*Z$/.test(text) ? MARK + text : text);
const unmark = (text: string): string => (text.startsWith(MARK) ? text.slice(MARK.length) : text);

function convertText(type: string, data: unknown[], convert: (text: string) => string): unknown[] {
  const fields = FIELDS_WITH_ARGS[type];
  if (!fields) return data;
  const payload = { ...(data[0] as Record<string, Args>) };
  for (const field of fields) {
    const entries = Object.entries(payload[field] ?? {});
    payload[field] = Object.fromEntries(
      entries.map(([name, value]) => [name, typeof value === 'string' ? convert(value) : value]),
    );
  }
  return [payload];
}

/** Makes the text of a control arrive as it was typed. Both windows must call this. */
export function keepTextAsTyped(channel: Channel): void {
  // The methods come from the prototype, so that a second call after a hot reload marks nothing twice.
  const { emit, handleEvent } = Object.getPrototypeOf(channel);
  Object.assign(channel, {
    emit: (type: string, ...data: unknown[]) =>
      emit.call(channel, type, ...convertText(type, data, mark)),
    handleEvent: (event: ChannelEvent) =>
      handleEvent.call(channel, { ...event, args: convertText(event.type, event.args, unmark) }),
  });
}
