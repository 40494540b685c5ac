/** The key under which a Deno notebook looks for a value's picture. */
export const DISPLAY: unique symbol = Symbol.for('Jupyter.display');

/** Content by its media type. */
export type Bundle = Record<string, string>;
