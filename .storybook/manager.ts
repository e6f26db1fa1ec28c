import { addons } from 'storybook/manager-api';
import { theme } from './theme';

addons.setConfig({
  theme,
  layoutCustomisations: {
    // Only the components' stories have controls. Elsewhere the panel would be empty.
    showPanel: ({ storyId }, usual) => usual && storyId?.startsWith('components-'),
  },
});
