// Storybook's own Code panel misses the code that was sent before the panel opened. On a phone, where
// the panel starts closed, it would show the source of the story instead.

// Storybook compiles the JSX of its interface to React.createElement.
import React, { type ReactElement, useCallback, useSyncExternalStore } from 'react';
import { AddonPanel, SyntaxHighlighter } from 'storybook/internal/components';
import { SNIPPET_RENDERED } from 'storybook/internal/docs-tools';
import { addons, type API, types, useStorybookState } from 'storybook/manager-api';

export function addCodePanel(api: API): void {
  const codeByStory = new Map<string, string>();
  api.on(SNIPPET_RENDERED, ({ id, source }: { id: string; source: string }) =>
    codeByStory.set(id, source),
  );

  function StoryCode(): ReactElement {
    const { storyId } = useStorybookState();
    const subscribe = useCallback((onChange: () => void) => api.on(SNIPPET_RENDERED, onChange), []);
    const code = useSyncExternalStore(subscribe, () => codeByStory.get(storyId));
    return (
      <SyntaxHighlighter language="tsx" format={false} copyable padded wrapLongLines>
        {code}
      </SyntaxHighlighter>
    );
  }

  addons.add('react-dateline/code', {
    title: 'Code',
    type: types.PANEL,
    match: ({ viewMode }) => viewMode === 'story',
    render: ({ active = false }) => (
      <AddonPanel active={active}>
        <StoryCode />
      </AddonPanel>
    ),
  });
}
