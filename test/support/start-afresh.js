// This runs before each of the test files that share a process. Each file then has its own copy of the
// kit, with empty caches, and nothing that an earlier file has faked.
import { vi } from 'vitest';

vi.resetModules();
vi.restoreAllMocks();
vi.useRealTimers();
vi.unstubAllEnvs();
vi.unstubAllGlobals();
