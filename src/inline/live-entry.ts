import { sweep, textOf } from './live-text.js';
import { prePaint } from './pre-paint.js';

prePaint({ textOf, sweep });
