import { configureGlobal } from 'fast-check';

// Property tests repeat exactly; set GLOSSA_SEED to explore other inputs.
configureGlobal({ seed: Number(process.env.GLOSSA_SEED ?? 1) });
