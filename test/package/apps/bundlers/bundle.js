// Builds the app into out/, with webpack or esbuild: node bundle.js <bundler> <mode>
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import TerserPlugin from 'terser-webpack-plugin';
import webpack from 'webpack';
import { define } from './define.js';

const [bundler, mode] = process.argv.slice(2);

mkdirSync('out', { recursive: true });
writeFileSync('out/index.html', readFileSync('index.html', 'utf8').replace('main.jsx', 'main.js'));

if (bundler === 'esbuild') {
  buildSync({
    entryPoints: ['main.jsx'],
    outdir: 'out',
    bundle: true,
    jsx: 'automatic',
    minify: mode === 'production',
    define,
  });
} else {
  const config = {
    mode,
    entry: './main.jsx',
    output: { path: `${import.meta.dirname}/out` },
    resolve: { extensions: ['.js', '.ts', '.tsx'] },
    experiments: { css: true },
    module: {
      rules: [
        {
          test: /\.(jsx|tsx?)$/,
          loader: 'esbuild-loader',
          options: { jsx: 'automatic', target: 'es2022' },
        },
      ],
    },
    // The default minimizer of webpack 5.114 breaks React itself: an app with nothing else stays blank.
    optimization: { minimizer: [new TerserPlugin()] },
    plugins: [new webpack.DefinePlugin(define)],
  };
  webpack(config, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
  });
}
