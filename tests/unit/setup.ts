// Runs before each file. Files share a process, which saves starting one for each, so nothing may be left of the last.
import { vi } from 'vitest';

vi.resetModules();
vi.useRealTimers();
vi.unstubAllGlobals();
vi.unstubAllEnvs();
vi.restoreAllMocks();
