import type { Decorator, StoryContext } from '@storybook/react-vite';
import { type MouseEvent, type ReactElement, type ReactNode, useState } from 'react';
import { type DatelineError, DateProvider } from 'react-dateline';
import { emitTransformCode, useEffect } from 'storybook/preview-api';
import { exampleCode } from '../code/example-code';
import { settingsFrom } from './settings';

/** Shows the kit's errors under the story. `inputs` changes whenever the story may have other ones. */
function WithProblems({ inputs, children }: { inputs: string; children: ReactNode }): ReactElement {
  const [reported, setReported] = useState<{ inputs: string; messages: string[] }>();
  function onError({ code, message }: DatelineError): void {
    const text = `${code}: ${message}`;
    // The kit reports during render, when no state may be set.
    queueMicrotask(() =>
      setReported((before) => {
        const messages = before?.inputs === inputs ? before.messages : [];
        return messages.includes(text) ? before : { inputs, messages: [...messages, text] };
      }),
    );
  }
  return (
    <DateProvider onError={onError}>
      {children}
      {reported?.inputs === inputs &&
        reported.messages.map((message) => (
          <p key={message} className="problem danger" role="alert" lang="en" dir="ltr">
            {message}
          </p>
        ))}
    </DateProvider>
  );
}

/** Storybook's frame opens every link in the whole window, even one to a place on the same page. */
function keepLinkInFrame({ target }: MouseEvent): void {
  (target as Element).closest('a[href^="#"]')?.setAttribute('target', '_self');
}

/** Lays out a story and its parameter `note`, and applies the toolbar's switch between built-in and Rails formats. */
export const withPage: Decorator = (Story, { globals, parameters, args }) => (
  <DateProvider formats={settingsFrom(globals).formats}>
    {parameters.layout === 'fullscreen' ? (
      <main className="story page" onClickCapture={keepLinkInFrame}>
        <Story />
      </main>
    ) : (
      <div
        className="story sample"
        lang={globals.locale}
        dir={globals.locale === 'ar-EG' ? 'rtl' : 'ltr'}
      >
        <WithProblems inputs={JSON.stringify([args, globals])}>
          <Story />
        </WithProblems>
      </div>
    )}
    {parameters.note && <p className="story note">{parameters.note}</p>}
  </DateProvider>
);

/** A frozen clock overrides `clockOffset`, so the clock runs for as long as that control is set. */
export const withClockOffset: Decorator = (Story, { args, globals }) => (
  <>
    <Story globals={args.clockOffset == null ? globals : { ...globals, clock: 'running' }} />
    {args.clockOffset != null && (
      <p className="story note">
        clockOffset is added to your device’s clock, so the present is no longer Storybook’s.
      </p>
    )}
  </>
);

/** A control that has been emptied means that its prop is left out. */
function withoutEmptied(args: object): StoryContext['args'] {
  const isEmptied = ([name, value]: [string, unknown]): boolean =>
    // An empty separator and an empty title are real choices.
    Array.isArray(value) ? !value.length : value === '' && /format|^now/i.test(name);
  return Object.fromEntries(Object.entries(args).filter((entry) => !isEmptied(entry)));
}

/** Tidies what the controls give, and keeps the story's code in step with them and with the toolbar. */
export const withControls: Decorator = function WithControls(Story, context) {
  useEffect(() => {
    // Storybook does this by itself only when the args have changed.
    if (context.component) void emitTransformCode('changed', context);
  });
  return <Story args={withoutEmptied(context.args)} />;
};

/** Returns the code of a component's story. It replaces Storybook's, which has no imports or settings. */
export function storyCode(_: string, context: StoryContext): string {
  // A docs page passes the names that are chosen in menus, and not the values that they stand for.
  const args = Object.entries(context.args).map(([name, value]) => [
    name,
    context.argTypes[name]?.mapping?.[value as string] ?? value,
  ]);
  const element = context.originalStoryFn(withoutEmptied(Object.fromEntries(args)), context);
  return exampleCode(element as ReactElement, context.globals);
}
