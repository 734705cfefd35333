import type { Database } from '../database.ts';
import type { Dialect } from '../functions.ts';
import { postgres } from './postgres.ts';
import { sqlite } from './sqlite.ts';

export const dialects: Record<Database['dialect'], Dialect> = { sqlite, postgres };
