import { useState } from "preact/hooks";
import type { OpenCase } from "../state/open-case.ts";

const settings = new WeakMap<OpenCase, Map<string, unknown>>();

/** State that lasts while its case is open, though its tab is closed. */
export function useSetting<T>(open: OpenCase, name: string, initial: () => T): [T, (value: T) => void] {
  const own = settings.get(open) ?? new Map<string, unknown>();
  settings.set(open, own);
  const [value, setValue] = useState(() => (own.has(name) ? (own.get(name) as T) : initial()));
  own.set(name, value);
  return [value, setValue];
}
