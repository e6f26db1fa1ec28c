import { prePaint } from './pre-paint.js';

prePaint();
