import { create, type ThemeVars } from 'storybook/theming';

const isDark = matchMedia('(prefers-color-scheme: dark)').matches;

/** The sidebar and the docs follow the system's light or dark setting, as the stories do. */
export const theme: ThemeVars = create({
  base: isDark ? 'dark' : 'light',
  brandTitle: 'react-dateline',
  brandUrl: './',
  brandTarget: '_self',
});
