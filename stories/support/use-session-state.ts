import { useEffect, useState } from 'react';

/** Like `useState`, but the state is still there after a reload, or a visit to another story. */
export function useSessionState<State>(
  key: string,
  initial: State,
): [State, (state: State) => void] {
  const [state, setState] = useState<State>(() => {
    const stored = sessionStorage.getItem(key);
    return stored ? JSON.parse(stored) : initial;
  });
  useEffect(() => sessionStorage.setItem(key, JSON.stringify(state)), [key, state]);
  return [state, setState];
}
