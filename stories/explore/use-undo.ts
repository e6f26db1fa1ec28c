import { useSessionState } from '../support/use-session-state';

const MAX_UNDOS = 100;

interface Undoable<State> {
  state: State;
  change: (state: State) => void;
  undo: () => void;
  canUndo: boolean;
}

/** Like `useSessionState`, but each change can be undone. */
export function useUndo<State>(key: string, initial: State): Undoable<State> {
  const [history, setHistory] = useSessionState(key, [initial]);
  const state = history.at(-1)!;
  const canUndo = history.length > 1;
  return {
    state,
    change(next) {
      if (JSON.stringify(next) !== JSON.stringify(state))
        setHistory([...history.slice(-MAX_UNDOS), next]);
    },
    undo: () => setHistory(canUndo ? history.slice(0, -1) : history),
    canUndo,
  };
}
