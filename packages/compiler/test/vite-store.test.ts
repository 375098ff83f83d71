import { openWorkshop } from './run-vite.ts';
import { storeSuite } from './store-suite.ts';

storeSuite(openWorkshop());
