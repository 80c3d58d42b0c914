// What the builder tells the scripts, and what they tell each other.

interface Plan {
  /** The folder of this version's files. */
  version: string;
  /** Where to get the program. */
  program: string;
  modules: Record<string, ModulePlan>;
  routes: RoutePlan[];
}

interface ModulePlan {
  file: string;
  /** Its size in bytes, with gzip and without. */
  packed: number;
  plain: number;
  /** It is not stored until it has been used. */
  onDemand: boolean;
}

interface RoutePlan {
  name: string;
  post: boolean;
  address: string;
  module: string;
}

/** A request; package module reads it. */
interface Call {
  route: string;
  post: boolean;
  partial: boolean;
  languages: string[];
  query: string;
  fields: { name: string; value: string }[];
  uploads: { name: string; file: string; data: Uint8Array }[];
}

interface Reply {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer>;
}

/** The first message to a worker. The others are calls. */
interface Start {
  wasm: Blob;
  args: string[];
}

/** A worker answers each message with one of these. */
type Outcome = { reply?: Reply } | { failure: "old" | "download" | "stopped" };
