export { proxy } from '@glossa/next-static/proxy';
