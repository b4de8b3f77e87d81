import { expose } from 'comlink';
import { readOwnFile } from '@/platform/own-file';
import { createPictureService } from '@/reading/picture-service';

expose(createPictureService(readOwnFile));
