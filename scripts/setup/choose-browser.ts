// Settles on a browser once, so that tests which run side by side do not each fetch one.
import { messageOf } from '../../game/problem';
import { findBrowser } from './find-browser';

try {
  process.env.CHROME_PATH = await findBrowser();
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
