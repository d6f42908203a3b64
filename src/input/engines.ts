import { say, type Text } from "../sheet/text.ts";

/** Gmsh and CalculiX. */
export type Engine = "mesher" | "solver";

export interface EngineJob {
  readonly engine: Engine;
  /** Of its files, without the ending. */
  readonly name: string;
  /** A `.geo` script or an `.inp` deck. */
  readonly input: string;
  /** Shown while the engine runs. */
  readonly stage: Text;
  /** Turns the `.msh` or `.frd` file into what is worth caching. Its `format` changes whenever its bytes do. */
  readonly digest: { readonly format: string; readonly read: (output: Uint8Array) => Uint8Array };
}

export interface Engines {
  version(engine: Engine): Promise<string>;
  /** The digest of the engine's output, from the cache if the same engine has had the same input. */
  run(job: EngineJob, progress?: (stage: Text) => void): Promise<Uint8Array>;
}

/** A finite-element engine is missing, has failed, or has written what cannot be used. The case is not at fault. */
export class EngineError extends Error {
  override readonly name = "EngineError";
  /** @internal */
  readonly text: Text;

  /** @internal */
  constructor(text: Text) {
    super(say(text, "en"));
    this.text = text;
  }
}
