// Settles on a browser once, so that tests which run side by side do not each fetch one.

import { findBrowser } from '@/cli/browser/find-browser';
import { messageOf } from '@/utils/errors';

try {
  process.env.CHROME_PATH = await findBrowser();
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
