import { createHash } from "node:crypto";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { Objections, Refusal } from "../../sheet/refusal.ts";
import { t } from "../../sheet/text.ts";
import { flag, positive, quantity, table, text } from "../schema.ts";
import { readPasted } from "./paste.ts";

const diagram = table(t("Diagram", "Диаграмма"), {
  angle: quantity("φ", "deg", t("Angle", "Угол")),
  pressure: quantity("p", "MPa", t("Pressure", "Давление")),
});
const tests = table(
  t("Tests", "Испытания"),
  {
    amplitude: positive("σ_a", "MPa", t("Amplitude", "Амплитуда")),
    cycles: positive("N", "", t("Cycles", "Число циклов")),
    runout: flag(t("Run-out", "Не разрушился")).default(false),
  },
  { maxRows: 5, names: { cycles: ["Долговечность"] } },
);
const readings = table(t("Readings", "Показания"), { reading: quantity("x", "mm", t("Reading", "Показание")) });
const spots = table(t("Spots", "Точки"), {
  name: text(t("Name", "Название")).optional(),
  "max.xx": quantity("", "MPa", t("max xx", "макс xx")),
  "max.yy": quantity("", "MPa", t("max yy", "макс yy")).optional(),
});

async function read(field, raw, host = {}, unused = []) {
  const reading = { objections: new Objections(), host, pending: [], unused, siblings: {}, origin: "typed" };
  const value = field.read(raw, "data", reading);
  for (const work of reading.pending) await work();
  reading.objections.refuseIfAny();
  return value;
}
const hostWith = (content) => ({ readFile: async () => (typeof content === "string" ? strToU8(content) : content) });
const open = (field, content, options = {}) => read(field, { file: "a.csv", ...options }, hostWith(content));
const values = async (pending) => Object.values((await pending).columns).map((column) => [...column]);
const DIAGRAM = [
  [-5, 0, 10],
  [5.75, 6.3, 7],
];

describe("rows in the case", () => {
  test("are objects, arrays or bare values, with units", async () => {
    const rows = [{ angle: -5, pressure: "57,5 бар" }, ["0°", 6.3], [10, "7 MPa"]];
    expect(await values(read(diagram, rows))).toEqual(DIAGRAM);
    expect(await values(read(readings, [1, "2 cm"]))).toEqual([[1, 20]]);
    expect(
      await values(
        read(tests, [
          [300, 1e5],
          [200, 1e7, "да"],
        ]),
      ),
    ).toEqual([
      [300, 200],
      [1e5, 1e7],
      [false, true],
    ]);
    const nested = [{ name: "a", max: { xx: 1 } }, { max: [2, 3] }];
    expect(await values(read(spots, nested))).toEqual([
      ["a", undefined],
      [1, 2],
      [undefined, 3],
    ]);
  });

  test.each([
    [[[1, 1], { amplitude: 1 }], "data.2.cycles: is required"],
    [[[-1, 1]], "data.1.amplitude: is "],
    [[{ amplitude: 1, cycles: 1, runaut: true }], "data.1.runaut: unknown column"],
    [[[1, 2, true, 4]], "data.1: must hold"],
    [[300], "data.1: must hold"],
    [[], "at least 1"],
    [Array(6).fill([1, 1]), "more than 5 rows"],
    [7, "must be a list of rows"],
    ["a.csv", "no files can be read here"],
    [{ file: "a.csv", shet: 1 }, "data.shet: unknown field"],
  ])("%j is refused", (raw, message) => expect(read(tests, raw)).rejects.toThrow(message));
});

describe("text files", () => {
  test.each([
    "angle,pressure\n-5,5.75\n0,6.3\n10,7",
    "PRESSURE;Angle\r\n5,75;−5\r\n6,3;0\r\n7;10\r\n",
    "Угол, град;Давление, бар;;\r-5;57,5;;\r;;;\r0;63;;\r\r10;70;;\r",
    "Угол φ, °\tДавление p, МПа\n-5\t5,75\n0\t6,3\n10\t7",
    '"angle","pressure [kPa]"\n"-5","5,750.0"\n0,"6,300"\n10,"7,000"',
    'angle,"pressure\n(MPa)"\n-5,"5,75"\n0,"6,3"\n10,7',
    "Engine 6, cylinder 1\nspeed,1500\n\nangle,pressure\n-5,5.75\n# top\n0,6.3\n10,7",
    "Pressure\n2024\nangle;pressure\n[deg];[bar]\n-5;57.5\n0;63\n10;70",
    "sep=;\nangle;note;pressure_bar\n-5;a, b;57.5\n0;;63\n10;c;70",
    "# angle pressure [bar]\n-5 57.5\n0 63\n10 70",
    "  Угол, град   Давление, бар\n   -5   57,5\n    0   63\n   10   70",
    "angle  pressure\n-----  --------\n-5  5.75\n0  6.3\n10  7",
    "angle,pressure\n-,-\n-5,5.75\n0,6.3\n10,7",
    "-5,5.75\n0,6.3\n10,7",
    "-5 5,75\n0 6,3\n10 7",
    "-5, 5.75\n0, 6.3\n10, 7",
    "Indicator diagram\n-5;5,75;\n0;6,3;\n10;7;\n\x1a",
    ";angle;pressure\n;-5;5.75 MPa\n;0;63 bar\n;1E+1;0.7e1",
    "φ|p\n-5|5.75\n0|6.3\n10|7",
  ])("%j gives the clean table", async (content) => expect(await values(open(diagram, content))).toEqual(DIAGRAM));

  test.each([
    ["angle,pressure\n0,5.75\n5,6,3", "a.csv:3: data: cells in this row: 3, but columns in the table: 2; if commas"],
    ["angle;pressure\n0;1\n5\n10;2", "a.csv:3: data: cells in this row: 1"],
    ["0\n5;1\n10;2\n15;2", "a.csv:1: data: cells in this row: 1"],
    ["angle;pressure\n0;#N/A\n5;1", 'a.csv:2: data: column "pressure": the cell holds the spreadsheet error'],
    ["x;1\n5;1\n10;2", 'a.csv:1: data: column 1: "x" is not a number'],
    ["angle;pressure\n0;=A2*2", "a formula with no value"],
    ["angle;pressure\n0;1\n5;\n10;1", 'a.csv:3: data: column "pressure": the cell is empty'],
    ["angle;pressure\n0;05.июл\n5;1", "looks like a date"],
    ["angle;pressure\n0;1\nangle;pressure\n5;1", 'a.csv:3: data: column "angle": "angle" is not a number'],
    ["angle;pressure;Давление\n0;1;2", "may each be pressure"],
    ["angle;volume\n0;1", 'no column is called "Pressure", "Давление"'],
    ["angle;pressure [mm]\n0;1", '"mm" cannot be converted to MPa'],
    ["angle;pressure, 10^5 Pa\n0;1", "cannot be converted"],
    ["angle;pressure [bar]\ndeg;kPa\n0;1", "two units"],
    ["angle [deg] pressure [bar]\n0\t1\n5\t2", "a.csv:"],
    ["angle;pressure\n0;1,5\n5;2.5", 'a.csv:3: data: column "pressure": "2.5" does not fit'],
    ["angle\tpressure\n0\t1,250\n5\t2,500", "is ambiguous"],
    ["angle;pressure\n0;1,250\n5;2.5", "is ambiguous"],
    ["angle;pressure\n0,5;1.250\n5;2.500", "is ambiguous"],
    ["0;1;2\n5;1;2", "there is no header"],
    ['angle,pressure\n0,1\n5,"2\n10,3', "a.csv:3: data: a quotation mark"],
    ["n;angle;pressure\n1;0;1\nИтого:;0;1", 'a.csv:3: data: "Итого:" looks like a row of totals'],
    ["0;1;a\nangle;pressure;note\n5;1;b", "a.csv:"],
    ["angle;pressure\n", "no rows of data"],
    ["", "no rows of data"],
    ["\0\0\0\0", "not a text file"],
  ])("%j is refused", (content, message) => expect(open(diagram, content)).rejects.toThrow(message));

  test.each([
    ["12,5\n11,25\n13", {}, [12.5, 11.25, 13]],
    ["reading\n1,5\n2,5", {}, [1.5, 2.5]],
    ["Диаметр, мм\n25,012\n25,009", {}, [25.012, 25.009]],
    ["25.012\n25.009", {}, [25.012, 25.009]],
    ["size in µm\n1 250,5\n950", {}, [1.2505, 0.95]],
    ["cm\n1\n2", {}, [10, 20]],
    ["1,250\n1,100\n0,5", {}, [1.25, 1.1, 0.5]],
    ["n;reading\n1;1,250\n2;2,500", {}, [1.25, 2.5]],
    ["n\treading\n0,5\t1,250\n1\t2,500", {}, [1.25, 2.5]],
    ["n\treading\n1\t1,250\n2\t2,500", { decimal: "point" }, [1250, 2500]],
    ["n,reading\n1,5\n2,7", {}, [5, 7]],
    ["1,5\n2,7", { column: 2 }, [5, 7]],
    ["1,5\n2,7", { decimal: "comma" }, [1.5, 2.7]],
    ["a (left);b (right)\n1;2", { column: "B", unit: "cm" }, [20]],
  ])("one column %j with %j", async (content, options, expected) => {
    expect(await values(open(readings, content, options))).toEqual([expected]);
  });

  test.each([
    ["1,5\n2,7", "may be one number or two columns"],
    ["25,012\n25,009", "is ambiguous"],
    ["a;b\n1;2", "no column is called"],
    ["force N\n1\n2", "cannot be converted"],
    ["#N/A\n1\n2", "a.csv:1"],
  ])("one column %j is refused", (content, message) => expect(open(readings, content)).rejects.toThrow(message));

  test("yes and no, aliases, defaults and thousands", async () => {
    const content = "Амплитуда, кгс/мм²;Долговечность, N;Не разрушился\n10;120 000;\n20;1e7;ДА";
    expect(await values(open(tests, content))).toEqual([
      [98.0665, 196.133],
      [120000, 1e7],
      [false, true],
    ]);
    const grouped = 'amplitude,cycles\n300,"120,000"\n200,"10,000,000"';
    expect((await values(open(tests, grouped)))[1]).toEqual([120000, 1e7]);
  });

  test("an optional column under another name is not passed over in silence", async () => {
    await expect(open(tests, "amplitude,cycles,runouts\n1,1,yes")).rejects.toThrow("if it is runout");
    const unused = [];
    await read(tests, "a.csv", hostWith("amplitude,cycles,intact\n1,1,yes"), unused);
    expect(unused).toEqual(['data (a.csv: "intact")']);
  });

  test("a file is read once for a host, and its rows keep their lines", async () => {
    const content = "angle,pressure\n\n0,1\n5,2\n";
    let reads = 0;
    const host = { readFile: async () => ++reads && strToU8(content) };
    await read(diagram, "a.csv", host);
    const found = await read(diagram, "a.csv", host);
    expect(reads).toBe(1);
    expect(found.source).toEqual({ name: "a.csv", rows: 2, hash: createHash("sha256").update(content).digest("hex") });
    expect(found.quantity(1, "pressure")).toMatchObject({ id: "data.2.pressure", value: 2, unit: "MPa" });
    expect(() => found.refuseRow(1, "too high", "pressure")).toThrow("a.csv:4: data: too high");
  });

  test("pasted cells become rows", () => {
    expect(readPasted("Угол\tДавление, бар\r\n0\t57,5\r\n", diagram.shape).rows).toEqual([
      { angle: 0, pressure: 5.75 },
    ]);
    expect(readPasted("1.5\n2\n", readings.shape).rows).toEqual([1.5, 2]);
  });
});

function workbook(sheets) {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join("");
  const parts = {
    "xl/workbook.xml": `<workbook><sheets>${each((name, n) => `<sheet name="${name}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Target="worksheets/${n}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mmm"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="10"/></cellXfs></styleSheet>`,
  };
  const cell = (value) =>
    typeof value === "number"
      ? `<c><v>${value}</v></c>`
      : value.startsWith("<")
        ? value
        : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  names.forEach((name, n) => {
    const rows = sheets[name].map((row) => `<row>${row.map(cell).join("")}</row>`);
    parts[`xl/worksheets/${n}.xml`] = `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    mtime: "2020-01-01",
  });
}
const SHEET = [
  ["angle", "pressure"],
  [-5, 5.75],
  [0, "6,3"],
  [10, "<c><f>3+4</f><v>7</v></c>"],
];

describe("workbooks", () => {
  test("one written by another program, with a title and a margin", async () => {
    const rows = [
      ["Цилиндр 1"],
      [],
      [null, "Угол, град", "Давление, бар"],
      [null, -5, 57.5],
      [null, 0, 63],
      [null, 10, 70],
    ];
    expect(await values(open(diagram, await writeExcelFile(rows).toBuffer()))).toEqual(DIAGRAM);
  });

  test("the sheet is named, or is the only one that fits", async () => {
    expect(await values(open(diagram, workbook({ Notes: [["hello"]], Data: SHEET })))).toEqual(DIAGRAM);
    const two = workbook({ A: SHEET.slice(0, 2), Лист2: SHEET });
    expect((await open(diagram, two, { sheet: "лист 2" })).source).toMatchObject({ sheet: "Лист2", rows: 3 });
    await expect(open(diagram, two)).rejects.toThrow('several sheets hold data: "A", "Лист2"');
    await expect(open(diagram, two, { sheet: "B" })).rejects.toThrow("there is no sheet");
  });

  test("a cell shown in per cent is not divided twice", async () => {
    const strains = table(t("a", "а"), { strain: quantity("ε", "", t("Strain", "Деформация")) });
    const book = workbook({ A: [["strain, %"], ['<c s="2"><v>0.005</v></c>'], [0.5]] });
    expect(await values(open(strains, book))).toEqual([[0.005, 0.005]]);
  });

  test.each([
    ['<c t="e"><v>#DIV/0!</v></c>', "spreadsheet error"],
    ["<c><f>A1</f></c>", "a formula with no value"],
    ["<c><f>A1</f><v/></c>", "a formula with no value"],
    ['<c s="1"><v>45000</v></c>', "is a date"],
  ])("%s is refused, in an optional column too", async (cell, message) => {
    const book = workbook({
      A: [
        ["max.xx", "max.yy"],
        [1, 2],
        [1, cell],
      ],
    });
    await expect(open(spots, book)).rejects.toThrow(new RegExp(`a.csv:3: .*${message}`));
  });

  test.each([
    [2e9, "too large"],
    [10, "damaged"],
  ])("a sheet that declares %d bytes is refused", async (size, message) => {
    const book = Buffer.from(workbook({ A: SHEET }));
    book.writeUInt32LE(size, book.lastIndexOf("PK\x01\x02") + 24);
    await expect(open(diagram, book)).rejects.toThrow(message);
  });
});

describe("properties", { timeout: 60_000 }, () => {
  const runs = { seed: 6, numRuns: 400 };
  const orRefusal = (pending) => values(pending).catch((error) => void expect(error).toBeInstanceOf(Refusal));

  test("a table in any form gives its numbers, or is refused as ambiguous", () => {
    const number = fc
      .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.constantFrom(1, 10, 1000))
      .map(([a, b]) => a / b);
    const rows = fc.array(fc.tuple(number, number), { minLength: 1, maxLength: 6 });
    const form = fc.tuple(
      fc.constantFrom(",", ";", "\t", " ", "   "),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.boolean(),
      fc.nat(2),
    );
    const property = fc.asyncProperty(rows, form, async (numbers, [separator, end, hasCommas, top]) => {
      const cell = (value) =>
        (!hasCommas ? value : separator === "," ? `"${value}"` : `${value}`)
          .toString()
          .replace(".", hasCommas ? "," : ".");
      const lines = [["Test run"], ["angle", "pressure"]].slice(top).concat(numbers.map((row) => row.map(cell)));
      if (top === 0) lines[0] = ["Results"];
      const found = await values(open(diagram, lines.map((line) => line.join(separator)).join(end))).catch(String);
      if (typeof found === "string") expect(hasCommas && found).toMatch("is ambiguous");
      else expect(found).toEqual([0, 1].map((column) => numbers.map((row) => row[column])));
    });
    return fc.assert(property, runs);
  });

  test("any text gives finite numbers or a refusal", () => {
    const piece = fc.constantFrom(
      ...'0 1 25 250 , . ; " - e # angle pressure [bar] ( sep= #N/A ='.split(" "),
      " ",
      "\n",
      "\n",
      "\t",
      "\r",
    );
    const property = fc.asyncProperty(
      fc.array(piece, { maxLength: 25 }),
      fc.constantFrom(diagram, readings),
      async (pieces, field) => {
        expect(((await orRefusal(open(field, pieces.join("")))) ?? []).flat().every(Number.isFinite)).toBe(true);
      },
    );
    return fc.assert(property, { ...runs, numRuns: 2000 });
  });

  test("a workbook with a byte changed gives the same numbers or a refusal", () => {
    const book = workbook({ A: SHEET });
    const property = fc.asyncProperty(fc.nat(book.length - 1), fc.nat(255), async (at, byte) => {
      expect((await orRefusal(open(diagram, book.with(at, byte)))) ?? DIAGRAM).toEqual(DIAGRAM);
    });
    return fc.assert(property, runs);
  });
});
