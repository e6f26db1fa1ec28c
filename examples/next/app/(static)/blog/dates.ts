import { createStaticComponents } from 'react-dateline/static';

export const dates = createStaticComponents({ ssr: { relativeTime: 'absolute' } }, { live: true });
