import i18n from 'i18next';
import LanguageDetector from 'i18next-browser-languagedetector';
import Backend from 'i18next-http-backend';
import { initReactI18next } from 'react-i18next';

const KILO = 1000;

i18n
  .use(Backend)
  .use(LanguageDetector)
  .use(initReactI18next)
  .init({
    supportedLngs: ['en', 'de', 'pl'],
    fallbackLng: 'en',
    ns: ['common', 'cart'],
    defaultNS: 'common',
    interpolation: { escapeValue: false },
  });

i18n.services.formatter?.add('kilo', (value, lng) => `${(value / KILO).toLocaleString(lng)} kB`);

export default i18n;
