// Installs the dependencies where they are missing, for npm scripts that go on to run one of them.
import { ensureDependencies } from './setup/dependencies.mjs';

ensureDependencies();
