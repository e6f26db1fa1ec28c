'use client';

// The only code that static components send. It is given the script, and holds none of it.

// Not by name: under the react-server condition React has none of these hooks, and the file must load.
import * as React from 'react';
import { scriptElement } from './script-element.js';

interface InlineScriptProps {
  code: string;
  nonce: string | undefined;
}

const subscribeToNothing = () => (): void => {};

/** React does not run a script that it first renders in the browser, as after a link or in a 404 page. */
function ScriptForAnyArrival({ code, nonce }: InlineScriptProps): React.ReactElement | null {
  const isHydrating = React.useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const [isInHtml] = React.useState(isHydrating);
  // This kind of effect comes before the paint, and React 18's server does not warn of it.
  React.useInsertionEffect(() => {
    if (isInHtml) return;
    const script = document.createElement('script');
    // The policy in force is the first response's, and so is the nonce that it allows.
    script.nonce = document.querySelector<HTMLElement>('script[nonce]')?.nonce ?? nonce ?? '';
    script.append(code);
    document.head.appendChild(script).remove();
  }, [isInHtml, code, nonce]);
  return isInHtml ? scriptElement(code, nonce) : null;
}

export function InlineScript(props: InlineScriptProps): React.ReactElement {
  // With no bundler to heed 'use client', a server may render this as a Server Component.
  return 'useState' in React
    ? React.createElement(ScriptForAnyArrival, props)
    : scriptElement(props.code, props.nonce);
}
