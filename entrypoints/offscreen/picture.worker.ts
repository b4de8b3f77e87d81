import { expose } from 'comlink';
import { readOwnFile } from '@/platform/own-file';
import { createPictureService } from '@/services/picture-service';

expose(createPictureService(readOwnFile));
