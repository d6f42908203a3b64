import { EngineError } from "../../../../input/engines.ts";
import { fill, t } from "../../../../sheet/text.ts";

const UNREADABLE = t(
  "{engine} wrote a result that cannot be read (line {line}). Gmsh 4.8 and CalculiX 2.20 are known to work.",
  "Результат программы {engine} не удаётся прочитать (строка {line}). Работа проверена с Gmsh 4.8 и CalculiX 2.20.",
);

export function unreadable(engine: string, line: number): EngineError {
  return new EngineError(fill(UNREADABLE, { engine, line: String(line) }));
}

export const faults = {
  tooManyNodes: t(
    "The mesh has {nodes} nodes, and the limit is {limit}; use a coarser fe.mesh.",
    "В сетке {nodes} узлов при пределе {limit}; возьмите более грубую сетку fe.mesh.",
  ),
  distorted: t(
    "Gmsh left distorted elements that cannot be repaired; try another fe.mesh.",
    "Gmsh оставил искажённые элементы, которые не удаётся исправить; попробуйте другую сетку fe.mesh.",
  ),
  faceMissing: t(
    "The mesh from Gmsh lacks a surface that is held, loaded or checked; try another fe.mesh.",
    "В сетке Gmsh нет поверхности, которую нужно закрепить, нагрузить или проверить; попробуйте другую сетку fe.mesh.",
  ),
  wrongBlocks: t(
    "CalculiX gave results for {found} load cases, where {expected} were asked for.",
    "CalculiX выдал результаты для {found} нагружений вместо {expected}.",
  ),
  noEngines: t(
    "The finite-element analysis needs Gmsh and CalculiX, which cannot be run from here. Use `zapas check`, or checkFile of zapas/node, with the packages gmsh and calculix-ccx installed.",
    "Для расчёта методом конечных элементов нужны Gmsh и CalculiX, а отсюда их запустить нельзя. Используйте `zapas check` или checkFile из zapas/node, установив пакеты gmsh и calculix-ccx.",
  ),
};
