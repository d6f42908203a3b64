/** What a calculator's schema is written with. */
export type { Field, Fields, TypedValues, ValueOf, Values } from "./field.ts";
export { byChoice, either, group, likeGroup, list, shortGroup } from "./groups.ts";
export { choice, count, flag, positive, quantity, text } from "./scalars.ts";
export type { Table, TableSource } from "./tables/columns.ts";
export { table } from "./tables/field.ts";
