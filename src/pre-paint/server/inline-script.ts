'use client';

// This is the only code that static components send to the browser. It gets the script as a prop.

// The hooks are not imported by name, because under the react-server condition
// React does not export them.
import * as React from 'react';
import { scriptElement } from './script-element.js';

interface InlineScriptProps {
  code: string;
  nonce: string | undefined;
}

const subscribeToNothing = () => (): void => {};

/**
 * React does not run a script that it first renders in the browser, as after a link or on a 404
 * page. In that case this component runs it.
 */
function ScriptForAnyArrival({ code, nonce }: InlineScriptProps): React.ReactElement | null {
  const isHydrating = React.useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const [isInHtml] = React.useState(isHydrating);
  // An insertion effect runs before the paint, and React 18's server does not warn about it.
  React.useInsertionEffect(() => {
    if (isInHtml) return;
    const script = document.createElement('script');
    // The policy in force is that of the first response, so the nonce must be that response's too.
    script.nonce = document.querySelector<HTMLElement>('script[nonce]')?.nonce ?? nonce ?? '';
    script.append(code);
    document.head.appendChild(script).remove();
  }, [isInHtml, code, nonce]);
  return isInHtml ? scriptElement(code, nonce) : null;
}

export function InlineScript(props: InlineScriptProps): React.ReactElement {
  // Without a bundler to act on 'use client', a server may render this as a Server Component.
  return 'useState' in React
    ? React.createElement(ScriptForAnyArrival, props)
    : scriptElement(props.code, props.nonce);
}
