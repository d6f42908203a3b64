import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { defineCalculator } from "../calculators/calculator.ts";
import { listInputs } from "../input/listing.ts";
import { startReading } from "../input/reading.ts";
import { choice, group, likeGroup, list, positive, shortGroup, text } from "../input/schema.ts";
import { table } from "../input/tables/field.ts";
import { Sheet } from "../sheet/sheet.ts";
import { say, t } from "../sheet/text.ts";
import { composeNote } from "./compose.ts";
import { writeHtml } from "./html/html.ts";
import { writePlain } from "./plain.ts";
import { writeTerminal, writeTerminalSummary } from "./terminal.ts";

const rod = {
  kind: choice(t("Section", "Сечение"), { solid: t("solid", "сплошное"), tube: t("tube", "труба") }).default("solid"),
  diameter: positive("d", "mm", t("Diameter", "Диаметр")),
  bore: positive("d_i", "mm", t("Bore", "Отверстие"))
    .default(2)
    .when({ kind: ["tube"] }),
  material: shortGroup(t("Material", "Материал"), "grade", { grade: text(t("Grade", "Марка")) }),
};
const tie = defineCalculator({
  title: t("Tie rod", "Тяга"),
  summary: t("A rod in tension", "Растянутый стержень"),
  fields: {
    rod: group(t("Rod", "Стержень"), rod),
    spare: likeGroup(t("Spare", "Запасной"), rod, { field: "rod" }, { index: "2" }).optional(),
    tests: table(t("Tests", "Испытания"), { force: positive("F", "kN", t("Force", "Сила")) }).optional(),
    lengths: list(t("Lengths", "Длины"), positive("l", "mm", t("Length", "Длина")), { max: 9 }).default([10, 20.5]),
    loads: list(
      t("Loads", "Нагрузки"),
      group(t("Load", "Нагрузка"), {
        name: text(t("Name", "Название")),
        force: positive("F", "kN", t("Force", "Сила")).default(5),
      }),
      { max: 9 },
    ),
  },
  example: { rod: { diameter: 10, material: "35" }, loads: [{ name: "lift", force: 10 }, { name: "rest" }] },
  wording: {
    labels: {
      area: t("Area", "Площадь"),
      allowable: t("Allowable stress", "Допускаемое напряжение"),
      modulus: t("Modulus", "Модуль упругости"),
      stress: t("Stress", "Напряжение"),
    },
  },
  run(sheet, { rod, loads }) {
    sheet.section(t("Empty", "Пусто"));
    sheet.section(t("Strength", "Прочность"));
    const table = sheet.clause(t("Table 1", "табл. 1"), "recalled");
    const allowable = table.given("allowable", "[σ]", 130, "MPa");
    table.given("modulus", "E", 2.1e5, "MPa");
    const clause = sheet.clause("3.4", "source");
    const area = clause.step("area", "A", "mm²")`pi * ${rod.diameter}^2 / 4`;
    loads.forEach(({ name, force }, at) => {
      const own = sheet.within(`load.${at + 1}`, { title: name, index: name }).clause("3.5", "derived");
      own.check("stress", own.step("stress", "σ", "MPa")`${force} / ${area}`, allowable);
    });
    sheet.highlight(area);
    const rows = () => Array.from({ length: 250 }, (_, at) => [at / 4]);
    sheet.table("long", t("Long", "Длинная"), [{ id: "n", label: "n" }], rows);
    sheet.table("raw", t("Export only", "Для вывода"), [{ id: "n", label: "n" }], rows, "export");
  },
});

function calculated(changes = {}) {
  const typed = { calc: "tie", ...tie.example, ...changes };
  const input = tie.schema.read(typed, "", startReading());
  const sheet = new Sheet();
  tie.run(sheet, input);
  return { calc: "tie", calculator: tie, typed, input, record: sheet.record };
}

const plain = (calculations, options = {}) =>
  writePlain(composeNote(calculations, { language: "en", ...options }), { width: 200 }).replace(/ +/g, " ");
const thin = { rod: { diameter: 9, material: "35" } };

test("inputs are listed with their origins, and without those that do not apply", () => {
  const inputs = listInputs(calculated({ spare: { kind: "tube" } })).flatMap((part) => part.inputs);
  expect(
    inputs.map(({ field, value, origin }) => `${field} ${say(value, "en")} ${origin}`.replace("\u00a0", "")),
  ).toEqual([
    "lengths.1 10mm default",
    "lengths.2 20.5mm default",
    "rod.kind solid default",
    "rod.diameter 10mm typed",
    "rod.material 35 typed",
    "spare.kind tube typed",
    "spare.diameter 10mm inherited",
    "spare.bore 2mm default",
    "spare.material 35 inherited",
    "loads.1.name lift typed",
    "loads.1.force 10kN typed",
    "loads.2.name rest typed",
    "loads.2.force 5kN default",
  ]);
});

describe("a note", () => {
  test("has its parts in order", () => {
    const parts = [
      "All checks are met. Highest utilisation 0.98: stress (lift).",
      "Stress (governs) cl. 3.5 127.3 ≤ 130 MPa",
      "2 Inputs",
      "Lengths l_1 … l_2 10; 20.5 mm default",
      "2 rest 5*",
      "3 Strength",
      "Modulus E 210 000 MPa Table 1 [R]",
      "A = (π·d²)/4 = (π·10²)/4 = 78.54 mm²",
      "σ_lift = 127.3 MPa ≤ [σ] = 130 MPa. Met",
      "Rows not shown: 50. The whole table is exported by --table long.",
      "Confirm before signing.",
      "not certified",
      "SHA-256",
    ];
    const note = plain([calculated()]);
    expect(parts.filter((part) => !note.includes(part))).toEqual([]);
    expect(parts.toSorted((one, other) => note.indexOf(one) - note.indexOf(other))).toEqual(parts);
    expect(note).not.toMatch(/Empty|Export only/);
  });

  test("in summary has no steps, and no link to one", () => {
    const note = composeNote([calculated()], { language: "ru", detail: "summary", date: "2026-03-14" });
    expect(note.blocks.filter(({ kind }) => kind === "step")).toEqual([]);
    expect(JSON.stringify(note)).not.toContain('"link":"value');
    expect(note.project.date).toBe("14.03.2026");
  });

  test("prints a short table of the case, and records a file by its rows and hash", async () => {
    expect(plain([calculated({ tests: [[1.5], [2.25]] })])).toContain("Tests, kN: 1.5; 2.25.");
    const fromFile = async (content) => {
      const base = calculated();
      const typed = { ...base.typed, tests: "tests.csv" };
      const reading = startReading({ readFile: async () => new TextEncoder().encode(content) });
      const input = tie.schema.read(typed, "", reading);
      for (const read of reading.pending) await read();
      return plain([{ ...base, typed, input }]);
    };
    const [one, other] = [await fromFile("force\n1\n2\n"), await fromFile("force\n1\n3\n")];
    const hash = createHash("sha256").update("force\n1\n2\n").digest("hex");
    expect(one).toContain(`Tests: file tests.csv, rows: 2. SHA-256: ${hash}`);
    expect(one.slice(-65)).not.toBe(other.slice(-65));
  });

  test("has a hash that follows the inputs and not their order", () => {
    const hash = (changes) => /[0-9a-f]{64}/.exec(plain([calculated(changes)]))[0];
    expect(hash({ rod: { material: "35", diameter: 10 } })).toBe(hash());
    expect(hash(thin)).not.toBe(hash());
  });

  test("on several cases has a summary, a chapter each and no anchor twice", () => {
    const cases = [calculated({ title: "Thick" }), calculated({ ...thin, title: "Thin" })];
    expect(plain(cases)).toMatch(/checks not met: 1 of 2.*1 Thick.*1\.3 Strength.*2 Thin.*2\.3 Strength/s);
    const ids = writeHtml(composeNote(cases, { language: "en" })).match(/ id="[^"]+"/g);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test("in HTML keeps a user's text as text, and needs no script or network", () => {
    const title = "=1+1 <script> #x $y$";
    const changes = { title, project: { author: title }, loads: [{ name: `${title} }\\href{javascript:x}{"` }] };
    const html = writeHtml(composeNote([calculated(changes)], { language: "ru" }));
    expect(html).toContain("<h1>=1+1 &lt;script&gt; #x $y$</h1>");
    expect(html).not.toMatch(/<script|href="[^#]|url\((?!data:|#)/);
    expect(html).toContain('href="#input-rod-diameter"');
    expect(html).toContain('id="input-rod-diameter"');
  });
});

describe("the terminal", () => {
  test("gives the verdict and the checks, and says that something was recalled", () => {
    const shown = writeTerminal(calculated(thin), { language: "en", paint: (style, words) => `<${style}>${words}` });
    expect(shown).toContain("<fail>✗ Checks not met: 1 of 2.");
    expect(shown).toMatch(/157\.2 > 130 MPa +<fail>█{10} +<fail>1\.21/);
    expect(shown).toContain("recalled");
  });

  test("keeps to its width, and lets no control character through", () => {
    const calculation = calculated({ title: "a\u001b[2Jb\rc", loads: [{ name: "x\u009b\u0007" }] });
    const options = { language: "ru", width: 60 };
    const lines = (writeTerminal(calculation, options) + writeTerminalSummary([calculation], options)).split("\n");
    expect(lines.join("")).not.toMatch(/\p{Cc}/u);
    expect(lines.filter((line) => line.length > 60)).toEqual([]);
  });
});
