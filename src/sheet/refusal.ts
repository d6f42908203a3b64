import { type Language, say, type Words } from "./text.ts";

/** One thing wrong with the input. */
export interface Fault {
  /** Dotted, with 1-based indices: `links.2.direction`. Empty when the whole file is at fault. */
  readonly field: string;
  /** What is wrong and what would do. */
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** A fault whose language is not chosen yet. */
export interface Objection extends Omit<Fault, "message"> {
  readonly text: Words;
}

const MAX_FAULTS_SHOWN = 20;
const MAX_FAULTS_KEPT = 1000;

function describe({ file, line, column, field, message }: Fault): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  return [place, field, message].filter(Boolean).join(": ");
}

/** The input cannot be calculated as it stands. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly faults: readonly Fault[];
  /** @internal */
  readonly objections: readonly Objection[];

  /** @internal */
  constructor(objections: readonly Objection[], language: Language = "en") {
    const faults = objections.map(({ text, ...place }) => ({ ...place, message: say(text, language) }));
    const lines = faults.slice(0, MAX_FAULTS_SHOWN).map(describe);
    const more = faults.length - lines.length;
    if (more > 0) lines.push(language === "ru" ? `… и ещё ${more}` : `… and ${more} more`);
    super(lines.join("\n"));
    this.faults = faults;
    this.objections = objections;
  }
}

export function refuse(field: string, text: Words): never {
  throw new Refusal([{ field, text }]);
}

/** Gathers faults that do not depend on each other, so that the user sees them all at once. */
export class Objections {
  readonly list: Objection[] = [];

  /** Enough to mend at one go. A file that is wrong throughout must not take long to refuse. */
  get isFull(): boolean {
    return this.list.length >= MAX_FAULTS_KEPT;
  }

  add(field: string, text: Words): void {
    if (!this.isFull && !this.list.some((objection) => objection.field === field)) this.list.push({ field, text });
  }

  /** Runs `work`, and keeps its refusal in place of throwing it. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.list.push(...error.objections);
      return undefined;
    }
  }

  refuseIfAny(): void {
    if (this.list.length > 0) throw new Refusal(this.list);
  }
}

/** Runs `work`, and words its refusal in `language`. */
export async function inLanguage<T>(language: Language | undefined, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.objections, language) : error;
  }
}
