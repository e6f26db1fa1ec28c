import { readFileSync } from 'node:fs';
import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import generateSource from '../scripts/inline.js';
import { sourceAliases } from '../test/support/aliases.js';
import { buildManual } from './manual.ts';

generateSource();

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  staticDirs: [{ from: buildManual(), to: '/manual' }],
  managerHead: (head) =>
    `${head}<style>${readFileSync(new URL('props-table.css', import.meta.url), 'utf8')}</style>`,
  features: {
    actions: false,
    backgrounds: false,
    changeDetection: false,
    sidebarOnboardingChecklist: false,
    // Play functions run only as tests, so this panel would be empty.
    interactions: false,
  },
  typescript: {
    // The default reader cannot follow the interfaces that props extend.
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['src/**/*.tsx'],
      shouldExtractLiteralValuesFromEnum: false,
      shouldRemoveUndefinedFromOptional: true,
      propFilter: ({ name, parent }) =>
        !/^(ref|key|children)$/.test(name) && !parent?.fileName.includes('node_modules'),
    },
  },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      resolve: { alias: sourceAliases },
      // 'use client' means nothing in Storybook, so losing it needs no warning.
      build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
      // Found late, these would make Vite reload the page under a running story.
      optimizeDeps: {
        include: [
          'format',
          'formatDistance',
          'formatRelative',
          'locale/en-US',
          'locale/ar',
          'locale/de',
          'locale/en-GB',
          'locale/es',
          'locale/fr',
          'locale/hi',
          'locale/ja',
          'locale/pl',
        ].map((path) => `date-fns/${path}`),
      },
    }),
};

export default config;
