import type { Attachment } from "../worker/job.ts";
import { store } from "./store.ts";

const DATABASE = "zapas";
const VERSION = 1;
const FILES = "files";

/** Rejects if the browser has no room or no database, or if the database is of a newer version. */
function transact<T>(mode: IDBTransactionMode, request: (files: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  return new Promise<IDBDatabase>((resolve, reject) => {
    if (!store.isOurs) throw new Error("The store is not in use");
    const opening = indexedDB.open(DATABASE, VERSION);
    opening.onupgradeneeded = () => opening.result.createObjectStore(FILES);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  }).then((database) =>
    new Promise<T>((resolve, reject) => {
      const transaction = database.transaction(FILES, mode);
      const made = request(transaction.objectStore(FILES));
      transaction.oncomplete = () => resolve(made.result);
      transaction.onabort = () => reject(transaction.error);
    }).finally(() => database.close()),
  );
}

/** A file that cannot be had is asked for again at its field. */
export async function storedFiles(caseId: string): Promise<readonly Attachment[]> {
  const files: unknown = await transact("readonly", (all) => all.get(caseId)).catch(() => undefined);
  return Array.isArray(files) ? files : [];
}

export function forgetFiles(caseId: string): Promise<unknown> {
  return transact("readwrite", (all) => all.delete(caseId)).catch(() => undefined);
}

/** Says whether they are now stored. If not, none are, so that an older file never stands in for a newer one. */
export async function keepFiles(caseId: string, files: readonly Attachment[]): Promise<boolean> {
  await forgetFiles(caseId);
  return transact("readwrite", (all) => all.put(files, caseId)).then(
    () => true,
    () => false,
  );
}
