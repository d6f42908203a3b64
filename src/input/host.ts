/** What a caller hands to a calculator that needs more than its case. Nothing below `node/` opens a file itself. */
export interface Host {
  /** The bytes of a file that the case names. */
  readonly readFile?: (name: string) => Promise<Uint8Array>;
  /** The same in pieces, for a record too long to hold. It may be called again for a second pass. */
  readonly streamFile?: (name: string) => AsyncIterable<Uint8Array>;
}
