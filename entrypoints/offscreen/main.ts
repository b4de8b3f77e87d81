import { closeWhenIdle } from '@/platform/close-when-idle';
import { servePictures } from '@/platform/serve-pictures';
import PictureWorker from './picture.worker?worker';
import { serveSearch } from './search';

serveSearch();
servePictures(() => new PictureWorker());
closeWhenIdle();
