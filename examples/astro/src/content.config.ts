import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';

const journal = defineCollection({
  loader: glob({ pattern: '*/*.md', base: 'src/content/journal' }),
  schema: z.object({
    title: z.string(),
    summary: z.string(),
    // The translations of one entry share this key, whatever their file names.
    translationKey: z.enum(['first-night', 'saturn', 'meteors']),
    date: z.date(),
    minutes: z.number(),
  }),
});

export const collections = { journal };
