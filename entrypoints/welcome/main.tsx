import { render } from 'preact';
import { HelpQuestion } from '@/components/welcome/help-question';
import { createEngineClient } from '@/platform/engine-client';
import { createExtensionHost } from '@/platform/extension-host';
import { createPanelStorage } from '@/platform/local-storage';

render(
  <HelpQuestion engine={createEngineClient()} storage={createPanelStorage()} host={createExtensionHost()} />,
  document.getElementById('answers') as HTMLElement,
);
