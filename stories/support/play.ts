import type { StoryContext } from '@storybook/react-vite';
import { expect } from 'storybook/test';

type Play = (
  context: Pick<StoryContext, 'canvas' | 'canvasElement' | 'userEvent'>,
) => Promise<void>;

/**
 * Returns a play function that only `npm run test:stories` runs. For a visitor it would press buttons
 * by itself, and it would fail as soon as a control or the toolbar had been changed.
 */
export function asTest(play: Play): Play {
  return async (context) => {
    if ('__vitest_browser__' in globalThis) await play(context);
  };
}

/** Returns a test of a story's text. */
export function shows(text: string | RegExp): Play {
  return asTest(({ canvasElement }) => expect(canvasElement).toHaveTextContent(text));
}
