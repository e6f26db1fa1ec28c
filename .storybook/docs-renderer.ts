import type { DocsRenderer } from '@storybook/addon-docs';
import type { Renderer } from 'storybook/internal/types';

/**
 * Returns a renderer that mounts a Docs page once. Storybook's own mounts it again for each change in the
 * toolbar, which loses the scroll position and reloads the frame if a story is still rendering. The
 * stories and their code follow the toolbar without that.
 */
export async function createDocsRenderer(): Promise<DocsRenderer<Renderer>> {
  // These are large, and only a Docs page needs them.
  const [{ DocsRenderer }, components] = await Promise.all([
    import('@storybook/addon-docs'),
    import('./docs-story'),
  ]);
  const { render, unmount } = new DocsRenderer();
  let mounting: Promise<void> | undefined;
  // Storybook asks for a new renderer for each page, and after a hot reload.
  return {
    render: (context, parameters, element) =>
      (mounting ??= render(context, { ...parameters, components }, element)),
    unmount,
  };
}
