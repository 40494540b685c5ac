/** The WebAssembly module, in base 64. `tools/build-kernel.js` makes it from `assembly/`. */
export declare const binary: string;
