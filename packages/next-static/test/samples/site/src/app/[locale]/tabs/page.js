export { default } from '@/parts/first-tab';
