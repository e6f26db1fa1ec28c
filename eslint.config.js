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
  'pre-paint': ['core', 'markup'],
  react: ['core', 'markup', 'hydration', 'pre-paint'],
  components: ['core', 'markup', 'hydration', 'pre-paint', 'react'],
  static: ['core', 'markup', 'hydration', 'pre-paint'],
  storybook: ['core', 'markup', 'react'],
  native: ['core'],
  mini: ['core', 'components', 'react'],
  build: ['core'],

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
  'format',
  'strptime',
  'presets',
  'reference',
  'ordinal',
  'date',
  'relative',
  'duration',
  'range',
  'features',
  'methods',
  'full',
];

/** The folders and top files of the core that come after one folder, as a pattern for imports. */
function laterInCore(folder) {
  const later = CORE_ORDER.slice(CORE_ORDER.indexOf(folder) + 1);
  return `${inFolders(later)}|shared-exports`;
}

function inFolders(folders) {
  return `^(\\.\\./)+(${folders.join('|')})/`;
}

/** `alsoRefused` is a pattern for further imports that these files must not have. */
function restrictImports(files, layer, alsoRefused) {
  const message = 'Imports run one way: see docs/architecture.md.';

  const others = Object.keys(LAYERS).filter(
    (name) => name !== layer && !LAYERS[layer].includes(name),
  );
  const patterns = [
    { regex: `${inFolders(others)}|^react-dom|^react-dateline|\\.\\./index\\.js$`, message },
  ];
  if (alsoRefused) patterns.push({ regex: alsoRefused, message });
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
    'src/root',
    'storybook-static',
    '**/.next',
    'examples/next/recipes',
    '**/next-env.d.ts',
    'test/docs/extracted',
    '**/*.generated.ts',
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
  // These are entry points, which hand on the usual ones.
  { files: ['src/native/{index,core,mini}.ts'], rules: { 'no-restricted-imports': 'off' } },
  {
    files: ['**/*.cjs', 'test/apps/fixtures/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  CORE_ORDER.map((folder) => restrictImports(`src/core/${folder}/**`, 'core', laterInCore(folder))),
  // The folders inside format are used by the files beside them, and never the other way round.
  restrictImports('src/core/format/*/**', 'core', `${laterInCore('format')}|^\\.\\./[\\w-]+\\.js$`),
  // The two sides of pre-paint share only the marks, and the browser's side has no React.
  restrictImports('src/pre-paint/server/**', 'pre-paint', inFolders(['browser'])),
  restrictImports(
    'src/pre-paint/browser/**',
    'pre-paint',
    `${inFolders(['server', 'markup'])}|^react$`,
  ),
);
