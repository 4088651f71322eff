// What an editor shows for the package's exports comes from their doc comments.
import ts from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";

const ENTRIES = ["ts/api/index.ts", "ts/apps/service/node.ts", "ts/apps/service/browser.ts"];
/** Those whose members are calls that a user makes. */
const WITH_METHODS = ["Engine", "Client", "PolynomialRing", "Polynomial"];

test("every export has a doc comment, and so has every method", () => {
  const program = ts.createProgram(ENTRIES, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = ENTRIES.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  ).map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
  assert.ok(exported.length > 70);
  const members = exported.flatMap((symbol) =>
    WITH_METHODS.includes(symbol.name) ? [...symbol.members.values()] : [],
  );
  const bare = [...exported, ...members].filter((symbol) => symbol.getDocumentationComment(checker).length === 0);
  assert.is(
    bare.map(({ name, declarations }) => `${name} in ${declarations[0].getSourceFile().fileName}`).join("\n"),
    "",
  );
});

test.run();
