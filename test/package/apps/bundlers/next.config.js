import { define } from './define.js';

export default {
  compiler: { define },
  agentRules: false,
  experimental: { agentUpgrade: false },
  typescript: { ignoreBuildErrors: true },
};
