// V8 runs destructuring, `for … of` and spreads through the iterator protocol until it has optimized a function, and an
// equation's first run is over before that. Where the types say that the value is an array, this indexes it instead.
import ts from "typescript";

const { factory } = ts;
const { EqualsToken } = ts.SyntaxKind;

/** A TypeScript transformer. `helpersFrom(file)` is the path by which a file imports ts/kernel/arrays.ts. */
export function arrayLowering(checker, helpersFrom) {
  function isArrayType(type) {
    if (type.isUnion()) return type.types.every(isArrayType);
    return checker.isArrayType(type) || checker.isTupleType(type);
  }
  const isArray = (node) => isArrayType(checker.getTypeAtLocation(node));
  const isPlainElement = (element) => !ts.isSpreadElement(element) && !ts.isOmittedExpression(element);
  const isMethodCall = (node, name, count) =>
    ts.isCallExpression(node) &&
    !ts.isOptionalChain(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    node.expression.name.text === name &&
    node.arguments.length === count &&
    isArray(node.expression.expression);

  return (context) => (file) => {
    const helpers = new Set();
    const helper = (name, args) => {
      helpers.add(name);
      return factory.createCallExpression(factory.createIdentifier(`$${name}`), undefined, args);
    };
    const declared = (name, value) => factory.createVariableDeclaration(name, undefined, undefined, value);

    /** `[a, b] = [x, y]` as `a = x, b = y`. */
    function declarations(node) {
      const { name, initializer } = node;
      const isParallel =
        ts.isArrayBindingPattern(name) &&
        initializer &&
        ts.isArrayLiteralExpression(initializer) &&
        initializer.elements.length === name.elements.length &&
        initializer.elements.every(isPlainElement) &&
        name.elements.every((each) => ts.isBindingElement(each) && !each.dotDotDotToken && !each.initializer);
      return isParallel
        ? name.elements.map((each, k) => declared(visit(each.name), visit(initializer.elements[k])))
        : [visit(node)];
    }

    /** `[a, b]` as `{ 0: a, 1: b }`. */
    function byIndex({ elements }) {
      return factory.createObjectBindingPattern(
        elements.flatMap((each, k) =>
          ts.isOmittedExpression(each)
            ? []
            : factory.createBindingElement(
                undefined,
                factory.createNumericLiteral(k),
                visit(each.name),
                each.initializer && visit(each.initializer),
              ),
        ),
      );
    }

    function indexedLoop({ initializer, expression, statement }) {
      const isEntries = isMethodCall(expression, "entries", 0);
      const [array, index] = ["array", "index"].map((name) => factory.createUniqueName(name));
      const element = factory.createElementAccessExpression(array, index);
      const value = isEntries ? factory.createArrayLiteralExpression([index, element]) : element;
      const binding = declared(visit(initializer.declarations[0].name), value);
      return factory.createForStatement(
        factory.createVariableDeclarationList(
          [
            declared(array, visit(isEntries ? expression.expression.expression : expression)),
            declared(index, factory.createNumericLiteral(0)),
          ],
          ts.NodeFlags.Let,
        ),
        factory.createLessThan(index, factory.createPropertyAccessExpression(array, "length")),
        factory.createPostfixIncrement(index),
        factory.createBlock([
          factory.createVariableStatement(
            undefined,
            factory.createVariableDeclarationList([binding], initializer.flags & ts.NodeFlags.BlockScoped),
          ),
          visit(statement),
        ]),
      );
    }

    /** Only a first spread is fast. */
    function appended({ elements }) {
      const first = elements.findIndex(ts.isSpreadElement);
      return elements
        .slice(first)
        .reduce(
          (list, each) =>
            ts.isSpreadElement(each)
              ? helper("pushAll", [list, visit(each.expression)])
              : helper("pushOne", [list, visit(each)]),
          factory.createArrayLiteralExpression(elements.slice(0, first).map(visit)),
        );
    }

    function isAssigned(node) {
      const { parent } = node;
      if (ts.isArrayLiteralExpression(parent)) return isAssigned(parent);
      return ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === EqualsToken;
    }

    function visit(node) {
      if (ts.isVariableDeclarationList(node))
        return factory.updateVariableDeclarationList(node, node.declarations.flatMap(declarations));
      if (ts.isArrayBindingPattern(node) && node.elements.every((each) => !each.dotDotDotToken) && isArray(node))
        return byIndex(node);
      if (
        ts.isForOfStatement(node) &&
        !node.awaitModifier &&
        ts.isVariableDeclarationList(node.initializer) &&
        (isArray(node.expression) || isMethodCall(node.expression, "entries", 0))
      )
        return indexedLoop(node);
      if (
        ts.isBinaryExpression(node) &&
        ts.isArrayLiteralExpression(node.left) &&
        isAssigned(node.left) &&
        node.left.elements.every((each) => isPlainElement(each) && !ts.isArrayLiteralExpression(each)) &&
        isArray(node.right)
      )
        return factory.createParenthesizedExpression(
          factory.createAssignment(
            factory.createObjectLiteralExpression(
              node.left.elements.map((each, k) =>
                factory.createPropertyAssignment(factory.createNumericLiteral(k), visit(each)),
              ),
            ),
            visit(node.right),
          ),
        );
      if (isMethodCall(node, "flatMap", 1))
        return helper("flatMap", [visit(node.expression.expression), visit(node.arguments[0])]);
      if (
        ts.isArrayLiteralExpression(node) &&
        node.elements.slice(1).some(ts.isSpreadElement) &&
        node.elements.every((each) => isPlainElement(each) || (ts.isSpreadElement(each) && isArray(each.expression))) &&
        !isAssigned(node)
      )
        return appended(node);
      return ts.visitEachChild(node, visit, context);
    }

    const lowered = visit(file);
    if (helpers.size === 0) return lowered;
    const names = [...helpers].map((name) =>
      factory.createImportSpecifier(false, factory.createIdentifier(name), factory.createIdentifier(`$${name}`)),
    );
    return factory.updateSourceFile(lowered, [
      factory.createImportDeclaration(
        undefined,
        factory.createImportClause(undefined, undefined, factory.createNamedImports(names)),
        factory.createStringLiteral(helpersFrom(file)),
      ),
      ...lowered.statements,
    ]);
  };
}
