import type { NextConfig } from 'next';
import createNextIntlPlugin from 'next-intl/plugin';

const cacheComponents = process.env.CACHE_COMPONENTS === '1';

const config: NextConfig = {
  cacheComponents,
  partialPrefetching: cacheComponents,
  // The library's own lockfile, two folders up, is not this app's.
  turbopack: { root: import.meta.dirname },
  agentRules: false,
  experimental: { agentUpgrade: false },
};

export default createNextIntlPlugin()(config);
