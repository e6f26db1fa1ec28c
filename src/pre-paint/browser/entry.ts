import { prePaint } from './watch-page.js';

prePaint();
