import { TranslationProvider } from '@glossa/next-static';
import es from '../../../messages/es.json';
import { Item } from './item';

export default () => (
  <TranslationProvider locale="es" messages={es}>
    <Item />
  </TranslationProvider>
);
