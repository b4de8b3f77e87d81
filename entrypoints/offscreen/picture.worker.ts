import { expose } from 'comlink';
import { createPictureService } from '@/reading/picture-service';

expose(createPictureService());
