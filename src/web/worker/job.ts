import { type Calculation, calculate } from "../../calculators/calculate.ts";
import { readCaseText } from "../../input/case-text.ts";
import { EngineError } from "../../input/engines.ts";
import type { Host } from "../../input/host.ts";
import { type Fault, Refusal, refuse } from "../../sheet/refusal.ts";
import { fill, type Language, say, t } from "../../sheet/text.ts";

/** A file that the user gave for a case. `stamp` changes whenever its content may have. */
export interface Attachment {
  readonly name: string;
  readonly stamp: string;
  readonly blob: Blob;
}

/** All that a worker needs to calculate a case. */
export interface Job {
  readonly text: string;
  readonly files: readonly Attachment[];
  readonly language: Language;
}

export type Outcome<T> =
  | { readonly value: T; readonly faults?: undefined }
  | { readonly value?: undefined; readonly faults: readonly Fault[] };

/** Called with the share of the work that is done. */
export type Progress = (share: number) => void;

/** Of a file that is read whole. A streamed record has its own limit, in rows. */
const MAX_FILE_MEGABYTES = 256;
const PIECE_BYTES = 2 ** 20;

const NOT_HERE = t(
  "this file is not in the app; choose it or drop it here",
  "этого файла нет в приложении; выберите его или перетащите сюда",
);
const CHANGED = t(
  "the file has changed or moved since it was chosen; choose it again",
  "файл изменён или перемещён после выбора; выберите его заново",
);
const TOO_LARGE = fill(t("it is larger than {limit} MB", "файл больше {limit} МБ"), { limit: MAX_FILE_MEGABYTES });
const INTERNAL = t(
  "Internal error: {message}. This is a fault in Zapas, not in your case. Please report it with the case.",
  "Внутренняя ошибка: {message}. Это сбой программы, а не ошибка в исходных данных. Сообщите о нём, приложив файл.",
);

/** An error loses its fields on the way out of a worker, so it travels as data. */
export function faultsOf(error: unknown, language: Language): readonly Fault[] {
  if (error instanceof Refusal) return new Refusal(error.objections, language).faults;
  if (error instanceof EngineError) return [{ field: "", message: say(error.text, language) }];
  const message = error instanceof Error ? error.message : String(error);
  return [{ field: "", message: say(fill(INTERNAL, { message }), language) }];
}

export async function outcomeOf<T>(language: Language, work: () => Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { faults: faultsOf(error, language) };
  }
}

let kept: { stamps: string; host: Host; progress?: Progress | undefined } | undefined;

/** Tables are cached by host, so one host serves until a file changes. */
export function hostOf(files: readonly Attachment[], progress?: Progress): Host {
  const stamps = JSON.stringify(files.map(({ name, stamp }) => [name, stamp]));
  const find = (name: string) => files.find((file) => file.name === name)?.blob ?? refuse("", NOT_HERE);
  const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer().catch(() => refuse("", CHANGED)));
  const host: Host = {
    progress: (_, share) => share !== undefined && kept?.progress?.(share),
    async readFile(name) {
      const blob = find(name);
      return blob.size > MAX_FILE_MEGABYTES * 2 ** 20 ? refuse("", TOO_LARGE) : bytesOf(blob);
    },
    async *streamFile(name) {
      const blob = find(name);
      for (let start = 0; start < blob.size; start += PIECE_BYTES) {
        kept?.progress?.(start / blob.size);
        yield await bytesOf(blob.slice(start, start + PIECE_BYTES));
      }
    },
  };
  kept = { stamps, host: kept?.stamps === stamps ? kept.host : host, progress };
  return kept.host;
}

export function calculateJob({ text, files }: Job, progress?: Progress): Promise<Calculation> {
  return readCaseText(text).attempt((typed) => calculate(typed, hostOf(files, progress)));
}
