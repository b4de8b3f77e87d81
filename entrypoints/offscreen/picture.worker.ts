import { expose } from 'comlink';
import { createPictureService } from './picture-service';

expose(createPictureService());
