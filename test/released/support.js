// The files in fixtures/ were written by version 0.1.0, or read by it. They are never brought up to date.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as assert from "uvu/assert";

export const PACKAGE = JSON.parse(readFileSync("package.json", "utf8"));

export const fixturePath = (name) => `test/released/fixtures/${name}`;
export const fixture = (name) => readFileSync(fixturePath(name), "utf8");
export const recordsIn = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

export function parasol(args, input) {
  return spawnSync(process.execPath, [PACKAGE.bin.parasol, ...args], { input, encoding: "utf8" });
}

export function assertIncludes(present, released, subject) {
  const lost = released.filter((name) => !present.includes(name));
  assert.equal(lost, [], `${subject} has lost ${lost.join(", ")}`);
}

/** Each field of a record at any depth, with its type, as in "solutions[].kind: string". */
export function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return [`${path}: list`, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))];
  if (value === null || typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([name, field]) => fieldsOf(field, path ? `${path}.${name}` : name));
}

/** Answers and messages may be worded anew, but the fields and the verdict stay. */
export function assertSameShape(result, released, subject) {
  assertIncludes(fieldsOf(result), fieldsOf(released), subject);
  for (const name of ["id", "status", "code", "position", "exhaustive", "holds", "general", "genus", "value"])
    if (name in released) assert.equal(result[name], released[name], `${subject}: ${name}`);
}

/** The fields and enumerated values that a part of a JSON Schema allows, whatever its definitions are named. */
export function schemaFields(schema, part, path = "") {
  const within = (inner, suffix = "") => schemaFields(schema, inner, path + suffix);
  if (part.$ref) return within(schema.definitions[decodeURIComponent(part.$ref.split("/").at(-1))]);
  return [
    ...(part.enum ?? []).map((value) => `${path}=${value}`),
    ...[part.anyOf ?? [], part.allOf ?? [], part.items ?? []].flat().flatMap((inner) => within(inner)),
    ...Object.entries(part.properties ?? {}).flatMap(([name, inner]) => {
      const suffix = path ? `.${name}` : name;
      return [path + suffix, ...within(inner, suffix)];
    }),
  ];
}
