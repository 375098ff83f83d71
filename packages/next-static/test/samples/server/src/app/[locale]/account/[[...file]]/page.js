import { headers } from 'next/headers';

export default async () => <h1>secret {(await headers()).get('x-seen')}</h1>;
