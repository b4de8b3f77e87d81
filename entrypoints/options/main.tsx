import { render } from 'preact';
import '@/components/options/options.css';
import { OptionsPage } from '@/components/options/options-page';
import { GAME_HOSTS } from '@/reading/hosts';
import { dictionaryServices } from '@/services/storage/options-storage';

render(<OptionsPage services={dictionaryServices} gameHosts={GAME_HOSTS} />, document.body);
