import type { Attribute } from '../catalog.ts';

export type Stored = Pick<Attribute, 'sqlType' | 'unit'>;

export const isInterval = ({ sqlType }: Stored): boolean => sqlType?.startsWith('interval') === true;
/** It is a measure, whatever its name and values. */
export const isAmount = (stored: Stored): boolean => stored.sqlType === 'money' || isInterval(stored);
