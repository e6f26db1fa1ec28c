import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import storybook from 'eslint-plugin-storybook';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircle } from './scripts/no-import-circle.js';

// Imports run one way. Each folder of src is listed with those that it may import.
const LAYERS = {
  core: [],
  markup: ['core'],
  hydration: ['core', 'markup'],
  react: ['core', 'markup', 'hydration'],
  components: ['core', 'markup', 'hydration', 'react'],
  static: ['core', 'markup', 'hydration'],
  storybook: ['core', 'markup', 'react'],
  native: ['core'],
  build: ['core'],
  inline: ['core', 'hydration'],
  'date-fns': ['core'],
  moment: ['core'],
  rails: ['core'],
};

// Inside the core, a folder imports only from those before it, types included.
const CORE_ORDER = [
  'base',
  'types',
  'zone',
  'locale',
  'settings',
  'clock',
  'value',
  'intl',
  'strftime',
  'strptime',
  'format',
  'parts',
  'duration',
  'presets',
  'relative',
  'span',
  'range',
  'text',
];

function restrictImports(files, layer, laterInCore = []) {
  const message = 'Imports run one way: see docs/architecture.md.';
  const inFolders = (folders) => `^(\\.\\./)+(${folders.join('|')})/`;
  const others = Object.keys(LAYERS).filter(
    (name) => name !== layer && !LAYERS[layer].includes(name),
  );
  const patterns = [
    { regex: `${inFolders(others)}|^react-dom|^react-dateline|\\.\\./index\\.js$`, message },
    {
      regex: `${inFolders(laterInCore)}${laterInCore.length ? '|^\\.\\./formatter' : ''}`,
      message,
    },
  ];
  // Only what renders may need React, and only its own entry point date-fns.
  if (layer !== 'markup' && !LAYERS[layer].includes('markup'))
    patterns.push({ regex: '^react$', message });
  if (layer !== 'date-fns') patterns.push({ regex: '^date-fns', message });
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores([
    '**/dist',
    'coverage',
    'storybook-static',
    '**/.next',
    'examples/next/recipes',
    '**/next-env.d.ts',
    'test/docs/extracted',
    'src/hydration/pre-paint/script.ts',
    'src/static/live-script.ts',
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
  Object.keys(LAYERS).map((layer) => restrictImports(`src/${layer}/**`, layer)),
  {
    files: ['src/**'],
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'local/no-import-circle': 'error',
      // Options are resolved once, and then only read.
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'AssignmentExpression > MemberExpression.left:matches([property.name="options"], [object.property.name="options"])',
          message:
            'Make a new call with withPreset or withOptions, and leave these options as they are.',
        },
      ],
    },
  },
  // These two are entry points, which hand on the usual ones.
  { files: ['src/native/{index,core}.ts'], rules: { 'no-restricted-imports': 'off' } },
  {
    files: ['**/*.cjs', 'test/package/apps/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  CORE_ORDER.map((folder, index) =>
    restrictImports(`src/core/${folder}/**`, 'core', CORE_ORDER.slice(index + 1)),
  ),
);
