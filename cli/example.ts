import { fileURLToPath } from 'node:url';

export const EXAMPLE = fileURLToPath(new URL('../examples/company', import.meta.url));
