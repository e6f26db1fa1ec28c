import { forgetViewerZone, releaseDetached, textOf } from './live-text.js';
import { prePaint } from './watch-page.js';

prePaint({ textOf, releaseDetached, forgetViewerZone });
