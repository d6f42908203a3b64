import { type Text, t, type Words } from "../sheet/text.ts";

const DENIED = t("permission is denied", "нет прав доступа");
const FULL = t("the disk is full", "на диске нет места");
const NOT_FOUND = t("there is no such file or folder", "нет такого файла или папки");
export const IS_FOLDER = t("it is a folder, not a file", "это папка, а не файл");

const REASONS: Readonly<Record<string, Text>> = {
  ENOENT: NOT_FOUND,
  ENOTDIR: NOT_FOUND,
  ERR_INVALID_ARG_VALUE: NOT_FOUND,
  EISDIR: IS_FOLDER,
  EACCES: DENIED,
  EPERM: t("it is protected, or open in another program", "файл защищён или открыт в другой программе"),
  EBUSY: t("it is open in another program", "файл открыт в другой программе"),
  EROFS: t("the disk is read-only", "диск доступен только для чтения"),
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: t("the file is larger than the system allows", "файл больше, чем допускает система"),
  EPIPE: t("the program that was reading it has closed", "программа, которая читала вывод, закрылась"),
  ELOOP: t("its links form a loop", "ссылки замкнуты в кольцо"),
  ENAMETOOLONG: t("the name is too long", "имя слишком длинное"),
};

/** Why the system refused, in plain words. Any other error is thrown on. */
export function reasonOf(error: unknown): Words {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  const reason = code && (REASONS[code] ?? (syscall && code));
  if (!reason) throw error;
  return reason;
}
