// @ts-check
// Runs one module of Go, off the page's thread. The page sends a message only when the last has been answered.
/* global Go, fflate */

importScripts("wasm_exec.js");

/** @type {(call: Call, done: (reply: Reply) => void) => void} */
let answer;

/**
 * @param {Outcome} outcome
 * @param {Transferable[]} transfer
 */
const tell = (outcome, transfer = []) => postMessage(outcome, transfer);

/**
 * unpack goes by the first byte: a host that sends Content-Encoding has had the browser unpack the file.
 * @param {Blob} wasm
 * @returns {Promise<BufferSource>}
 */
async function unpack(wasm) {
  const [first] = new Uint8Array(await wasm.slice(0, 1).arrayBuffer());
  if (first !== 0x1f) return wasm.arrayBuffer();
  if ("DecompressionStream" in self) return new Response(wasm.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  importScripts("fflate.js");
  return fflate.gunzipSync(new Uint8Array(await wasm.arrayBuffer()));
}

/** @param {Start} start */
async function start({ wasm, args }) {
  const code = await unpack(wasm).catch(() => null);
  if (!code) return tell({ failure: "download" });
  const go = new Go();
  go.argv.push(...args);
  Object.assign(self, {
    /** @param {typeof answer} given */
    serving(given) {
      answer = given;
      tell({});
    },
  });
  try {
    await go.run((await WebAssembly.instantiate(code, go.importObject)).instance);
    tell({ failure: "stopped" }); // Go ends only on a fatal error
  } catch (error) {
    tell({ failure: error instanceof WebAssembly.CompileError ? "old" : "stopped" });
  }
}

onmessage = ({ data }) => {
  if ("wasm" in data) start(data);
  else answer(data, (reply) => tell({ reply }, [reply.body.buffer]));
};
