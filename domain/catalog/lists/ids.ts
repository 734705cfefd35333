/** No column's id ends so, as a name is quoted only if it has a dot or a quotation mark in it. */
export const MARK = '."each"';

/** The id of an attribute with many values. It shows that much, since meanings are combined without a catalog at hand. */
export const listId = (stem: string): string => stem + MARK;
