import type { Objection } from "../../sheet/refusal.ts";
import type { Trial } from "../../studies/trials.ts";

/** What the pool and its workers say to each other. A worker gets the study's plan as its `workerData`. */

export type Order =
  | { readonly kind: "batch"; readonly from: number; readonly to: number }
  /** An error loses its fields on the way, so a refusal goes as data. */
  | { readonly kind: "file"; readonly name: string; readonly content: Uint8Array | readonly Objection[] };

export type Answer =
  | { readonly kind: "ready" }
  | { readonly kind: "batch"; readonly from: number; readonly trials: Trial[]; readonly milliseconds: number }
  | { readonly kind: "file"; readonly name: string };
