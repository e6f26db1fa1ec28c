import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createApp, pack, run } from '../support/new-app.js';
import { installed, newApp } from './tools.js';

describe('under Jest, with no config for the kit', () => {
  let app;
  beforeAll(() => {
    app = newApp('jest', { type: 'commonjs' });
  });

  const presets = [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    ['@babel/preset-react', { runtime: 'automatic' }],
    '@babel/preset-typescript',
  ];
  const compilerOptions = {
    strict: true,
    jsx: 'react-jsx',
    module: 'node16',
    skipLibCheck: true,
    isolatedModules: true,
  };

  test.each([
    ['nothing', 'plain', {}],
    ['.babelrc', 'dates', { '.babelrc': JSON.stringify({ presets }) }],
    [
      'ts-jest',
      'dates',
      {
        'jest.config.js': "module.exports = { preset: 'ts-jest' }",
        'tsconfig.json': JSON.stringify({ compilerOptions }),
      },
    ],
    ['next/jest', 'dates', { 'jest.config.js': "module.exports = require('next/jest')()({})" }],
  ])('%s', (_, file, configs) => {
    for (const [name, content] of Object.entries(configs)) {
      writeFileSync(join(app, name), content);
      onTestFinished(() => rmSync(join(app, name)));
    }
    expect(run(`node ${installed('jest/bin/jest.js')} --no-cache ${file}.test 2>&1`, app)).toMatch(
      /Tests: +1 passed, 1 total/,
    );
  });
});

test("under React Native's preset, without the Intl APIs that Hermes lacks and then with polyfills", () => {
  // React Native needs older versions of Jest and React than the other apps have.
  const packages = [
    'jest@29 react-native@0.81 @react-native/babel-preset@0.81 react@19.1 react-test-renderer@19.1',
    '@formatjs/intl-locale@5 @formatjs/intl-pluralrules@7 @formatjs/intl-relativetimeformat@13',
    '@formatjs/intl-listformat@9 @formatjs/intl-datetimeformat@8 @babel/plugin-transform-class-static-block@7',
  ];
  const app = createApp(`"${pack()}" ${packages.join(' ')}`);
  cpSync(join(import.meta.dirname, 'fixtures/native'), app, { recursive: true });
  const jest = 'TZ=Asia/Tokyo LC_ALL=de_DE.UTF-8 npx jest';
  expect(run(`${jest} bare polyfilled mini 2>&1`, app)).toMatch(/Tests: +5 passed, 5 total/);
  // Metro compiles the kit too, and rewrites its regular expressions.
  const compiled = `${jest} bare --transformIgnorePatterns 'node_modules/(?!@?react-)' 2>&1`;
  expect(run(compiled, app)).toMatch(/Tests: +2 passed, 2 total/);
});
