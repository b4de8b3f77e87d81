import { expose } from 'comlink';
import { createPictureService } from '@/services/picture-service';
import { readOwnFile } from './own-file';

expose(createPictureService(readOwnFile));
