import { t } from "../../sheet/text.ts";

export const messages = {
  missing: t(
    "The finite-element analysis needs {names}: not found. On Debian or Ubuntu: sudo apt-get install {packages}. Elsewhere, install from {sites}, and add the folder to PATH or set {variables} to the program's path.",
    "Для расчёта методом конечных элементов не найдено: {names}. В Debian и Ubuntu: sudo apt-get install {packages}. В других системах установите с {sites} и добавьте папку в PATH либо укажите путь к программе в {variables}.",
  ),
  notAProgram: t(
    "{name} was not found at {path}, where {setting} points. Correct it, or install the package {package}.",
    "Программа {name} не найдена по пути {path}, заданному в {setting}. Исправьте путь или установите пакет {package}.",
  ),
  noVersion: t(
    "{path} does not answer as {name} does: {said}. Install the package {package}, or set {variable} to the right program.",
    "{path} отвечает не так, как {name}: {said}. Установите пакет {package} или укажите нужную программу в {variable}.",
  ),
  cannotRun: t("{name} cannot be run: {reason}.", "Не удаётся запустить {name}: {reason}."),
  timedOut: t(
    "{name} was stopped after {seconds} s. Allow longer with --timeout or ZAPAS_TIMEOUT, or use a coarser fe.mesh.",
    "Программа {name} остановлена через {seconds} с. Дайте больше времени (--timeout или ZAPAS_TIMEOUT) или возьмите более грубую сетку fe.mesh.",
  ),
  interrupted: t("{name} was interrupted.", "Работа программы {name} прервана."),
  killed: t(
    "{name} was ended by {signal}. If memory ran out, use a coarser fe.mesh.",
    "Программа {name} завершена сигналом {signal}. Если не хватило памяти, возьмите более грубую сетку fe.mesh.",
  ),
  failed: t(
    "{name} (package {package}) failed with status {status}: {said}\n--keep FOLDER saves its input for inspection.",
    "Сбой программы {name} (пакет {package}), код {status}: {said}\n--keep ПАПКА сохранит её входной файл для разбора.",
  ),
  noOutput: t("it wrote no result", "файл результатов не записан"),
  tooLarge: t("its result is larger than {limit} MB", "файл результатов больше {limit} МБ"),
  silent: t("no message", "сообщений нет"),
  notCached: t(
    "The cache folder {folder} cannot be written; the next run will solve again",
    "В папку кэша {folder} не удаётся записать; следующий расчёт начнётся заново",
  ),
};
