import { TranslationProvider } from '@glossa/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Shop } from './shop.tsx';
import { store } from './store.ts';
import './style.css';

store.ready.then(() => {
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <TranslationProvider store={store}>
        <Shop />
      </TranslationProvider>
    </StrictMode>,
  );
});
