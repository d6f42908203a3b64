import { describe, expect, test } from "vitest";
import { t } from "../sheet/text.ts";
import { editText } from "./edit-text.ts";
import { group, positive, shortGroup, text } from "./schema.ts";
import { setField, valueAt } from "./set-field.ts";

const LABEL = t("label", "название");
const schema = group(LABEL, {
  material: shortGroup(LABEL, "grade", { grade: text(LABEL), modulus: positive("E", "MPa", LABEL) }),
});

describe("setField", () => {
  const original = () => ({ p: 1, a: [{ b: 1 }, { b: 2 }], material: "20К" });

  test.each([
    ["a.2.b", "5", 5],
    ["a[2].b", "5", 5],
    ["a.3.b", "08", "08"],
    ["p", "0,6 МПа", "0,6 МПа"],
    ["p", "Joint: cover #2", "Joint: cover #2"],
    ["p", "'35'", "35"],
    ["p", "[1, 2 mm]", [1, "2 mm"]],
    ["q.r", "{s: true}", { s: true }],
    ["p", "", undefined],
  ])("%s=%s", (path, typed, expected) => {
    const before = original();
    expect(valueAt(setField(before, path, typed), path)).toEqual(expected);
    expect(before).toEqual(original());
  });

  test("a missing list is made, and an entry is removed", () => {
    expect(setField({}, "a.1.b", "2")).toEqual({ a: [{ b: 2 }] });
    expect(setField(original(), "a.1", "").a).toEqual([{ b: 2 }]);
  });

  test("a shorthand keeps its meaning when a property is set", () => {
    expect(setField(original(), "material.modulus", "2", schema).material).toEqual({ grade: "20К", modulus: 2 });
  });

  test.each([
    ["a.0.b", "1", "from 1 to 2"],
    ["a.9.b", "1", "from 1 to 2"],
    ["a.b", "1", "from 1 to 2"],
    ["material.modulus", "1", "not a group"],
    ["__proto__.x", "1", "not a field"],
    ["a..b", "1", "not a field"],
    ["p", "{w: 12,5}", "p.w: inside"],
    ["p", "[1, 2", "never closed"],
  ])("refuses %s=%s", (path, typed, advice) => expect(() => setField(original(), path, typed)).toThrow(advice));
});

describe("editText", () => {
  const TEXT = `# Top
p: 0.6 MPa     # pressure
bolts: { count: 20, thread: M20 }  # bolts
flange:
  h: 30   # thickness

links:
  - name: A
    size: 1  # first
  - { name: B }
material: 20К  # grade
`;

  test.each([
    ["p", "1,25 МПа", "p: 0.6 MPa     #", "p: 1,25 МПа    #"],
    ["bolts.count", 24, "count: 20", "count: 24"],
    ["bolts.thread", "M20x1,5", "M20 }", '"M20x1,5" }'],
    ["bolts.d", 5, "M20 }", "M20, d: 5 }"],
    ["flange.c.d", 2, "# thickness\n", "# thickness\n  c:\n    d: 2\n"],
    ["links.1.size", 2, "size: 1", "size: 2"],
    ["links.1.size", undefined, "    size: 1  # first\n", ""],
    ["links.1.name", undefined, "name: A\n    ", ""],
    ["links.3.name", "C", "  - { name: B }\n", "  - { name: B }\n  - { name: C }\n"],
    ["links.2", undefined, "  - { name: B }\n", ""],
    ["p", undefined, "p: 0.6 MPa     # pressure\n", ""],
    ["title", "a: b", "# grade\n", '# grade\ntitle: "a: b"\n'],
    ["material.modulus", 2, "20К  #", "{ grade: 20К, modulus: 2 }  #"],
  ])("%s = %s changes nothing else", (path, value, from, to) => {
    expect(editText(TEXT, path, value, schema)).toBe(TEXT.replace(from, to));
    const crlf = (lines) => lines.replaceAll("\n", "\r\n");
    expect(editText(crlf(TEXT), path, value, schema)).toBe(crlf(TEXT.replace(from, to)));
  });

  test("a value that an alias shares changes in one place only", () => {
    expect(editText("a: &x 1\nb: *x\n", "a", 2)).toBe("a: 2\nb: 1\n");
  });

  test("JSON stays JSON", () => expect(editText('{\n  "a": 1\n}\n', "b", "x")).toBe('{\n  "a": 1,\n  "b": "x"\n}\n'));
});
