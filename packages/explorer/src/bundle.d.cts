/** The page's script. `tools/bundle-page.js` makes it from `browser/main.tsx`. */
export declare const script: string;
