import type { Words } from "../sheet/text.ts";
import type { Engines } from "./engines.ts";

/** What a caller hands to a calculator that needs more than its case. Nothing below `node/` opens a file itself. */
export interface Host {
  /** The bytes of a file that the case names. */
  readonly readFile?: (name: string) => Promise<Uint8Array>;
  /** The same in pieces, for a record too long to hold. It may be called again for a second pass. */
  readonly streamFile?: (name: string) => AsyncIterable<Uint8Array>;
  /** In bytes, where that is known beforehand. */
  readonly fileSize?: (name: string) => number | undefined;
  /** A SHA-256 that is faster than the portable one, for such a record. */
  readonly startHash?: () => Promise<{ update(bytes: Uint8Array): unknown; digest(): Uint8Array }>;
  readonly engines?: Engines;
  /** What a long calculation is doing now and, if that is known, how much of this stage is done, from 0 to 1. */
  readonly progress?: (stage: Words, fraction?: number) => void;
}
