import { redirect } from '@glossa/next-static';

export default () => redirect('/about');
