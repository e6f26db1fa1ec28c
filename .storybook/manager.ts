import { addons } from 'storybook/manager-api';
import { addCodePanel } from './code-panel';
import { keepTextAsTyped } from './keep-text';
import { saveControls } from './save-controls';
import { theme } from './theme';

addons.setConfig({
  theme,
  layoutCustomisations: {
    // Only the components' stories have controls. Elsewhere the panel would be empty.
    showPanel: ({ storyId }, usual) => usual && storyId?.startsWith('components-'),
  },
});

addons.register('react-dateline', (api) => {
  keepTextAsTyped(addons.getChannel());
  saveControls(api);
  addCodePanel(api);
});
