import { DocsStory as UsualDocsStory, useOf } from '@storybook/addon-docs/blocks';
import type { ComponentProps, ReactElement } from 'react';

/**
 * A story in the list on a Docs page. Storybook holds each of them at its initial args, so a story that
 * changes its own args asks to be left free, with the parameter `setsItsArgs`.
 */
export function DocsStory(props: ComponentProps<typeof UsualDocsStory>): ReactElement {
  const { story } = useOf(props.of ?? 'story', ['story']);
  return (
    <UsualDocsStory
      {...props}
      {...(story.parameters.setsItsArgs && { __forceInitialArgs: false })}
    />
  );
}
