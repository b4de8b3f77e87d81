import { render } from 'preact';
import '@/components/options/index.css';
import { OptionsPage } from '@/components/options/options-page';
import ImporterWorker from '@/dict/import/importer.worker?worker';
import { createExtensionHost } from '@/platform/extension-host';
import { originOfPattern, originsAskedForByPanel, PAGE_PERMISSIONS } from '@/platform/host-access';
import { BACKGROUND_GRAPHS, localArea } from '@/platform/local-storage';
import { putRulesInAddress, rulesInAddress } from '@/platform/options-address';
import { readOwnFile } from '@/platform/own-file';
import { GAME_HOSTS } from '@/reading/hosts';
import { createOptionsStorage } from '@/services/storage/options-storage';

const storage = createOptionsStorage(
  { area: localArea, graphs: BACKGROUND_GRAPHS },
  readOwnFile,
  () => new ImporterWorker(),
);
const host = { ...createExtensionHost(), permissions: PAGE_PERMISSIONS };
const neededOrigins = originsAskedForByPanel() ?? GAME_HOSTS.map(originOfPattern);

render(
  <OptionsPage
    storage={storage}
    host={host}
    neededOrigins={neededOrigins}
    firstRules={rulesInAddress()}
    onRules={putRulesInAddress}
  >
    <a href="/solver.html">Full-tab page</a>
    <a href="/welcome.html">How to use it</a>
  </OptionsPage>,
  document.body,
);
