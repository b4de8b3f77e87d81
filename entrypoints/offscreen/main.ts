import { closeWhenIdle } from './lifetime';
import { servePictures } from './pictures';
import { serveSearch } from './search';

serveSearch();
servePictures();
closeWhenIdle();
