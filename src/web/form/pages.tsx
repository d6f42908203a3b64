import { useState } from "preact/hooks";
import { tr } from "../state/language.ts";
import { IconButton } from "../views/parts.tsx";

/** A long list is shown a page at a time. `shown` holds the indices of this page. */
export function usePages(length: number, perPage: number) {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(length / perPage) - 1);
  const page = Math.min(wanted, last);
  const [from, to] = [page * perPage, Math.min(length, (page + 1) * perPage)];
  return {
    shown: Array.from({ length: to - from }, (_, at) => from + at),
    showLast: () => setPage(Number.POSITIVE_INFINITY),
    pager: last > 0 && (
      <span class="pager">
        <IconButton
          icon="left"
          label={tr("Previous rows", "Предыдущие строки")}
          disabled={page === 0}
          onClick={() => setPage(page - 1)}
        />
        {tr("{from}–{to} of {length}", "{from}–{to} из {length}", { from: from + 1, to, length })}
        <IconButton
          icon="right"
          label={tr("Next rows", "Следующие строки")}
          disabled={page === last}
          onClick={() => setPage(page + 1)}
        />
      </span>
    ),
  };
}
