/** The builder puts this before sw.js. */
declare const stock: Plan & { files: string[] };

/** From Go's wasm_exec.js. */
declare class Go {
  argv: string[];
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

declare const fflate: { gunzipSync(packed: Uint8Array): Uint8Array<ArrayBuffer> };
