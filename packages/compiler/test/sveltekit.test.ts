import { kitServerSuite } from './kit-server-suite.ts';
import { kitStaticSuite } from './kit-static-suite.ts';
import { openWorkshop } from './run-vite.ts';

const workshop = openWorkshop();
kitServerSuite(workshop);
kitStaticSuite(workshop);
