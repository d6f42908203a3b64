import { parseFit } from "../../../catalog/iso286/classes.ts";

/** The fits of ГОСТ 25347-82 and of ISO 286-1, figures 12 and 13, model-transcribed. A star marks a preferred fit. */
const LIST = `
H5/g4 H5/h4 H5/js4 H5/k4 H5/m4 H5/n4 H6/f6 H6/g5 H6/h5 H6/js5 H6/k5 H6/m5 H6/n5 H6/p5 H6/r5 H6/s5 H7/c8 H7/d8
H7/e7 H7/e8* H7/f6 H7/f7* H7/g6* H7/h6* H7/js6* H7/k6* H7/m6 H7/n6* H7/p6* H7/r6* H7/s6* H7/s7 H7/t6 H7/u6
H7/u7 H7/x6 H8/c8 H8/d8 H8/d9* H8/e7 H8/e8* H8/e9 H8/f7 H8/f8 H8/f9 H8/h7* H8/h8* H8/h9 H8/js7 H8/k7 H8/m7
H8/n7 H8/s7 H8/u7 H8/u8 H8/x8 H8/z8 H9/d8 H9/d9* H9/e8 H9/e9 H9/f8 H9/f9 H9/h8 H9/h9 H10/b9 H10/c9 H10/d9
H10/d10 H10/e9 H10/h9 H10/h10 H11/a11 H11/b11 H11/c11 H11/d10 H11/d11* H11/h10 H11/h11* H12/b12 H12/h12 G5/h4
JS5/h4 K5/h4 M5/h4 N5/h4 F7/h5 G6/h5 JS6/h5 K6/h5 M6/h5 N6/h5 P6/h5 D8/h6 E8/h6 F7/h6 F8/h6* G7/h6 JS7/h6*
K7/h6* M7/h6 N7/h6* P7/h6* R7/h6 S7/h6 T7/h6 U7/h6 X7/h6 D8/h7 E8/h7 F8/h7 JS8/h7 K8/h7 M8/h7 N8/h7 U8/h7
D8/h8 D9/h8 E8/h8 E9/h8* F8/h8 F9/h8 B11/h9 C10/h9 D9/h9 D10/h9 E8/h9 E9/h9 F8/h9 F9/h9 D10/h10 A11/h11
B11/h11 C11/h11 D11/h11 B12/h12`;

export const STANDARD_FITS = LIST.trim()
  .split(/\s+/)
  .map((entry) => {
    const name = entry.replace("*", "");
    return { name, isPreferred: entry !== name, ...parseFit(name, "") };
  });
