import { defineConfig } from 'vite';
import { define } from './define.js';

export default defineConfig({ define, build: { outDir: 'out' } });
