import { join } from 'node:path';
import { projectRoot } from '@/utils/project-root';

export const WEB_FOLDER: string = join(projectRoot, '.output', 'web');
