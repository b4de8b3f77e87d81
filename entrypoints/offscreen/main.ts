import { closeWhenIdle } from '@/platform/close-when-idle';
import { servePictures } from '@/platform/serve-pictures';
import { serveSearch } from './search';

serveSearch();
servePictures();
closeWhenIdle();
