import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import storybook from 'eslint-plugin-storybook';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Imports run one way. Each folder is listed with the others that it may not import.
const FORBIDDEN_FOLDERS = {
  core: ['react', 'components', 'date-fns', 'rails'],
  react: ['components', 'date-fns', 'rails'],
  components: ['date-fns', 'rails'],
  'date-fns': ['react', 'components', 'rails'],
  rails: ['react', 'components', 'date-fns'],
};

// Inside the core, a folder imports only those before it.
const CORE_ORDER = [
  'base',
  'zone',
  'locale',
  'settings',
  'value',
  'strftime',
  'strptime',
  'format',
  'duration',
  'relative',
];

function forbid(files, folders) {
  const patterns = [
    {
      // A name such as "react" is both a folder and a package, and both are meant.
      regex: `(^|/)(${folders.join('|')})(/|$)|^react-dom|^react-dateline|\\.\\./index\\.js$`,
      message: 'Imports run one way: see docs/architecture.md.',
    },
  ];
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores([
    '**/dist',
    'coverage',
    'storybook-static',
    '**/.next',
    '**/next-env.d.ts',
    'test/docs/extracted',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  reactHooks.configs.flat.recommended,
  storybook.configs['flat/recommended'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**', 'stories/**', 'examples/**', '.storybook/**'].map(
      (folder) => `${folder}/*.{ts,tsx}`,
    ),
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(FORBIDDEN_FOLDERS).map(([folder, others]) => forbid(`src/${folder}/*`, others)),
  CORE_ORDER.map((folder, index) =>
    forbid(`src/core/${folder}/**`, [...FORBIDDEN_FOLDERS.core, ...CORE_ORDER.slice(index + 1)]),
  ),
);
