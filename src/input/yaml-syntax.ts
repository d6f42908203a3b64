import { Composer, type CST, type Document, isScalar, Lexer, Parser } from "yaml";
import { fill, type Text, t } from "../sheet/text.ts";

export const MAX_CASE_BYTES = 2 ** 20;
export const MAX_NESTING = 32;
/** Names, values, commas, brackets and runs of spaces: what the parser's time and memory grow with. */
const MAX_TOKENS = 300_000;

export const TOO_LARGE = t(
  "the case is too large (the limit is 1 MB, or about 50 000 values); put a long table in a CSV file and give its path",
  "исходные данные слишком велики (предел — 1 МБ или около 50 000 значений); вынесите длинную таблицу в файл CSV и укажите путь к нему",
);
export const TOO_DEEP = fill(
  t("groups and lists are nested more than {limit} deep", "вложенность групп и списков больше {limit}"),
  { limit: MAX_NESTING },
);
const NOT_TEXT = t(
  "this is not a text file; a case is YAML or JSON",
  "это не текстовый файл; исходные данные пишутся в YAML или JSON",
);
const SEVERAL = t(
  "a second case starts here; keep one case in a file",
  "здесь начинается второй документ; оставьте в файле один расчёт",
);
const TAB = t("the line is indented with a tab; use spaces", "отступ сделан табуляцией; замените её пробелами");
const INDENT = t(
  "the indent is wrong; the fields of one group start in the same column",
  "неверный отступ; поля одной группы начинаются с одной позиции",
);
const COLON = t(
  "a second `:` follows this value; check the indent of the next line, or put text that holds `: ` in quotes",
  "за значением идёт второе `:`; проверьте отступ следующей строки или заключите текст с `: ` в кавычки",
);
const NAME_AND_VALUE = t(
  "write each field as `name: value`, with a space after the colon",
  "каждое поле пишется как `имя: значение`, с пробелом после двоеточия",
);
const OPEN_QUOTE = t("this quote is never closed", "кавычка не закрыта");
const OPEN_BRACKET = t("this bracket is never closed", "скобка не закрыта");
const NO_COMMA = t("a comma or a colon is missing before this", "перед этим местом пропущена запятая или двоеточие");
const TWO_COMMAS = t("two commas with no value between them", "две запятые подряд, без значения между ними");
const BACKSLASH = t(
  "a backslash in double quotes starts an escape; use single quotes, or / in a path",
  "обратная косая черта в двойных кавычках — служебный знак; используйте одинарные кавычки или / в пути",
);
const UNREADABLE = t(
  "this cannot be read as YAML or JSON; check the indent, commas and brackets, and put text with special signs in quotes",
  "это место не читается как YAML или JSON; проверьте отступ, запятые и скобки, а текст с особыми знаками заключите в кавычки",
);

export interface SyntaxFault {
  readonly offset: number;
  readonly text: Text;
}

/** Every character keeps its offset: old Mac line ends, and the no-break spaces of text pasted from a document. */
function tidy(text: string): string {
  return text.replace(/\r(?!\n)/g, "\n").replace(/(?:^|[:,-])[ \u00a0]+/gm, (run) => run.replaceAll("\u00a0", " "));
}

/** Fed piece by piece, so that a limit stops it before the memory is spent. */
function tokenise(text: string): { tokens: CST.Token[]; unclosed: SyntaxFault | undefined } | SyntaxFault {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const brackets: number[] = [];
  let quote: number | undefined;
  let count = 0;
  let previous = "";
  for (const lexeme of new Lexer().lex(text)) {
    if (lexeme === "," && previous === ",") return { offset: parser.offset, text: TWO_COMMAS };
    if (lexeme.trim() !== "") previous = lexeme;
    if (lexeme === "[" || lexeme === "{") brackets.push(parser.offset);
    else if (lexeme === "]" || lexeme === "}") brackets.pop();
    else if (/^["']/.test(lexeme) && (lexeme.length === 1 || lexeme.at(-1) !== lexeme[0])) quote ??= parser.offset;
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > MAX_NESTING + 2) return { offset: parser.offset, text: TOO_DEEP };
    if (++count > MAX_TOKENS) return { offset: parser.offset, text: TOO_LARGE };
    if (tokens.at(-1)?.type === "error") break;
  }
  tokens.push(...parser.end());
  const offset = quote ?? brackets.at(-1);
  const unclosed = offset === undefined ? undefined : { offset, text: quote === undefined ? OPEN_BRACKET : OPEN_QUOTE };
  return { tokens, unclosed };
}

function explain({ code, message }: { code: string; message: string }): Text {
  if (code === "TAB_AS_INDENT") return TAB;
  if (code === "BAD_INDENT") return INDENT;
  if (code === "BLOCK_AS_IMPLICIT_KEY") return COLON;
  if (code === "BAD_DQ_ESCAPE") return BACKSLASH;
  if (code === "MULTILINE_IMPLICIT_KEY" || message.startsWith("Implicit map keys")) return NAME_AND_VALUE;
  return message.startsWith("Missing ,") || code === "BLOCK_IN_FLOW" ? NO_COMMA : UNREADABLE;
}

const isBlank = ({ contents, errors }: Document.Parsed) =>
  errors.length === 0 && (contents === null || (isScalar(contents) && contents.source === ""));

/** The one document of `text`, with every scalar left as a string; or its first fault, since the rest follow from it. */
export function parseYaml(text: string): Document.Parsed | SyntaxFault {
  if (text.length > MAX_CASE_BYTES) return { offset: 0, text: TOO_LARGE };
  if (/[^\P{Cc}\t\n\r\x7f-\x9f]/u.test(text)) return { offset: 0, text: NOT_TEXT };
  const read = tokenise(tidy(text));
  if ("text" in read) return read;

  let first: Document.Parsed | undefined;
  for (const document of new Composer({ schema: "failsafe", uniqueKeys: false }).compose(read.tokens, true)) {
    const [error] = document.errors;
    if (error) {
      const tab = text.search(/^ *\t[ \t]*[^\s#]/m);
      if (read.unclosed && read.unclosed.offset <= error.pos[0]) return read.unclosed;
      if (tab >= 0 && !/^\s*\{/.test(text)) return { offset: tab, text: TAB };
      return { offset: error.pos[0], text: explain(error) };
    }
    if (!first || isBlank(first)) first = document;
    else if (!isBlank(document)) return { offset: document.range[0], text: SEVERAL };
  }
  return first as Document.Parsed;
}
