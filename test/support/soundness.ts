import { beforeAll, expect, test } from "vitest";
import { labelOf } from "../../src/calculators/calculator.ts";
import { composeNote } from "../../src/note/compose.ts";
import { writeHtml } from "../../src/note/html/html.ts";
import { toPlain } from "../../src/note/math/plain.ts";
import { writePlain } from "../../src/note/plain.ts";
import { writeTerminal } from "../../src/note/terminal.ts";
import { Quantity } from "../../src/sheet/quantity.ts";
import { everyEntry } from "../../src/sheet/record.ts";
import { LANGUAGES, say } from "../../src/sheet/text.ts";
import { checkFaults, leavesOf, unitFaults } from "./dimensions.ts";
import { agrees, redo } from "./printed-line.ts";

/** What must be true of every calculator. `calculations` yields [name, calculation], the example first. */
export function testSoundness(calculations, timeout?: number) {
  const runs = [];

  beforeAll(async () => {
    for await (const [name, calculation] of calculations()) {
      const notes = LANGUAGES.map((language) => composeNote([calculation], { language }));
      const entries = everyEntry(calculation.record);
      runs.push({ name, calculation, notes, entries, values: entries.filter((entry) => entry instanceof Quantity) });
    }
  }, timeout);

  /** Each fault once, with the first case that shows it. */
  function faults(find) {
    const found = new Map();
    for (const run of runs) for (const fault of find(run)) if (!found.has(fault)) found.set(fault, run.name);
    return [...found].map(([fault, name]) => `${fault} (${name})`);
  }

  test("each step's unit follows from its operands", () => {
    expect(faults(({ values }) => values.flatMap(unitFaults))).toEqual([]);
  });

  test("both sides of a check have one dimension", () => {
    expect(faults(({ calculation }) => calculation.record.checks.flatMap(checkFaults))).toEqual([]);
  });

  test("every value and check has a label in both languages", () => {
    const unlabelled = ({ calculation, entries }) =>
      entries.flatMap((entry) => {
        if (entry.key === undefined) return [];
        const label = labelOf(calculation.calculator.wording, entry.key, entry.kind === "check");
        return label && /[a-z]/i.test(say(label, "en")) && /[а-яё]/i.test(say(label, "ru")) ? [] : [entry.key];
      });
    expect(faults(unlabelled)).toEqual([]);
  });

  test("ids are unique", () => {
    const repeated = ({ entries }) => {
      const seen = new Set();
      return entries
        .filter(({ id }) => id !== undefined)
        .map(({ id, kind = "finding" }) => `${kind === "finding" ? "value" : kind} ${id}`)
        .filter((name) => seen.has(name) || !seen.add(name));
    };
    expect(faults(repeated)).toEqual([]);
  });

  test("every operand is an input, or stands earlier on the sheet", () => {
    const strays = ({ calculation }) => {
      // Unlisted values stand in the note's tables.
      const seen = new Set(calculation.record.unlisted);
      return calculation.record.entries.flatMap((entry) => {
        const operands = leavesOf(entry.kind === "check" ? [entry.left, entry.right] : (entry.operands ?? []));
        const unknown = operands.filter((operand) => !operand.isInput && !seen.has(operand));
        seen.add(entry);
        return unknown.map(({ id }) => `${entry.id} uses ${id}`);
      });
    };
    expect(faults(strays)).toEqual([]);
  });

  test("each line, keyed in as printed, gives the printed result", () => {
    const wrong = ({ notes }) =>
      notes.flatMap(({ blocks, language }) =>
        blocks
          .filter((block) => block.kind === "step" && !agrees(redo(block.pieces, language)))
          .map(({ pieces }) => pieces.map(({ joint = "", math }) => `${joint} ${toPlain(math)}`).join(" ")),
      );
    expect(faults(wrong)).toEqual([]);
  });

  test("no note has an unfilled {name}, a NaN or an undefined", () => {
    const holes = ({ calculation, notes }) =>
      notes.flatMap((note) => {
        const figures = note.blocks.flatMap(({ kind, caption, svg }) => (kind === "figure" ? [caption, svg] : []));
        const text = [writePlain(note), writeTerminal(calculation, { language: note.language }), ...figures].join("\n");
        return [...text.matchAll(/\{\w+\}|\bNaN\b|\bundefined\b|\bInfinity\b|\[object /g)].map(({ index }) =>
          text.slice(Math.max(0, index - 40), index + 30),
        );
      });
    expect(faults(holes)).toEqual([]);
  });

  test("the example's note has a figure, and its HTML has a target for every link", () => {
    for (const note of runs[0].notes) {
      expect(note.blocks.map(({ kind }) => kind)).toContain("figure");
      const html = writeHtml(note);
      const targets = new Set([...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id));
      const links = [...html.matchAll(/ href="#([^"]+)"/g)].map(([, id]) => id);
      expect(links.filter((id) => !targets.has(id))).toEqual([]);
      expect(html).toContain("<figure>");
    }
  });
}
