import { render } from 'preact';
import '@/components/options/options.css';
import { OptionsPage } from '@/components/options/options-page';
import { dictionaryServices } from './dictionary-services';

render(<OptionsPage services={dictionaryServices} />, document.body);
