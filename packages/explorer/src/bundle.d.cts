/** The page's script. `tools/bundle.js` makes it from `browser/main.tsx`. */
declare const script: string;
export = script;
