// An equation's first run is over before V8 has optimized most functions. Until it has, destructuring, `for … of` and
// spreads go through the iterator protocol, and each object spread makes a hidden class of its own. This compiler pass
// writes them in forms that are quick from the start, where the types show that the meaning is the same.
import ts from "typescript";

const { factory } = ts;

/** The methods that ts/kernel/lowered.ts has as functions, with the number of their arguments. */
const METHODS = { flatMap: 1, flat: 0, sort: 1, toSorted: 1 };

const isPlain = (element) => !ts.isSpreadElement(element) && !ts.isOmittedExpression(element);
const declared = (name, value) => factory.createVariableDeclaration(name, undefined, undefined, value);

/** Whether a literal is a pattern on the left of an assignment. */
function isAssigned(node) {
  const { parent } = node;
  if (ts.isPropertyAssignment(parent)) return isAssigned(parent.parent);
  if (ts.isArrayLiteralExpression(parent)) return isAssigned(parent);
  return (
    ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

/** Each rule gives the new form of a node, or something falsy. */
function rulesFor(checker, visit, visitChildren, helper) {
  const isArrayType = (type) =>
    type.isUnion() ? type.types.every(isArrayType) : checker.isArrayType(type) || checker.isTupleType(type);
  const isArray = (node) => isArrayType(checker.getTypeAtLocation(node));
  const isMethodCall = (node, name, count) =>
    ts.isCallExpression(node) &&
    !ts.isOptionalChain(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    node.expression.name.text === name &&
    node.arguments.length === count &&
    isArray(node.expression.expression);

  /** `const [a, b] = [x, y]` as `const a = x, b = y`. */
  function parallelDeclarations(node) {
    const split = (declaration) => {
      const { name, initializer } = declaration;
      const isParallel =
        ts.isArrayBindingPattern(name) &&
        initializer &&
        ts.isArrayLiteralExpression(initializer) &&
        initializer.elements.length === name.elements.length &&
        initializer.elements.every(isPlain) &&
        name.elements.every((each) => ts.isBindingElement(each) && !each.dotDotDotToken && !each.initializer);
      return isParallel
        ? name.elements.map((each, k) => declared(visit(each.name), visit(initializer.elements[k])))
        : [visit(declaration)];
    };
    return (
      ts.isVariableDeclarationList(node) &&
      factory.updateVariableDeclarationList(node, node.declarations.flatMap(split))
    );
  }

  /** The pattern `[a, b]` as `{ 0: a, 1: b }`. */
  function bindingByIndex(node) {
    if (!ts.isArrayBindingPattern(node) || node.elements.some((each) => each.dotDotDotToken) || !isArray(node))
      return null;
    const element = ({ name, initializer }, k) =>
      factory.createBindingElement(
        undefined,
        factory.createNumericLiteral(k),
        visit(name),
        initializer && visit(initializer),
      );
    return factory.createObjectBindingPattern(
      node.elements.flatMap((each, k) => (ts.isOmittedExpression(each) ? [] : element(each, k))),
    );
  }

  /** The same in an assignment. */
  function assignmentByIndex(node) {
    if (!ts.isBinaryExpression(node) || !ts.isArrayLiteralExpression(node.left) || !isAssigned(node.left)) return null;
    const { elements } = node.left;
    if (!elements.every((each) => isPlain(each) && !ts.isArrayLiteralExpression(each)) || !isArray(node.right))
      return null;
    const targets = elements.map((each, k) =>
      factory.createPropertyAssignment(factory.createNumericLiteral(k), visit(each)),
    );
    return factory.createParenthesizedExpression(
      factory.createAssignment(factory.createObjectLiteralExpression(targets), visit(node.right)),
    );
  }

  function indexedLoop(node) {
    if (!ts.isForOfStatement(node) || node.awaitModifier || !ts.isVariableDeclarationList(node.initializer))
      return null;
    const { initializer, expression, statement } = node;
    const isEntries = isMethodCall(expression, "entries", 0);
    if (!isEntries && !isArray(expression)) return null;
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

  function methodAsHelper(node) {
    const name = Object.keys(METHODS).find((each) => isMethodCall(node, each, METHODS[each]));
    return name && helper(name, [node.expression.expression, ...node.arguments].map(visit));
  }

  function tabulation(node) {
    if (!ts.isCallExpression(node) || node.arguments.length !== 2 || node.expression.getText() !== "Array.from")
      return null;
    const [{ properties = [] }, make] = node.arguments;
    if (properties.length !== 1 || properties[0].name?.text !== "length") return null;
    return helper("tabulate", [properties[0].initializer ?? properties[0].name, make].map(visit));
  }

  function withoutRepeats(node) {
    const [spread, ...others] = ts.isArrayLiteralExpression(node) ? node.elements : [];
    const set = spread && others.length === 0 && ts.isSpreadElement(spread) && spread.expression;
    if (!set || !ts.isNewExpression(set) || set.expression.getText() !== "Set" || set.arguments?.length !== 1)
      return null;
    return isArray(set.arguments[0]) && helper("distinct", [visit(set.arguments[0])]);
  }

  /** Only a spread that comes first is quick. */
  function arraySpreads(node) {
    if (!ts.isArrayLiteralExpression(node) || !node.elements.slice(1).some(ts.isSpreadElement) || isAssigned(node))
      return null;
    const { elements } = node;
    if (!elements.every((each) => isPlain(each) || (ts.isSpreadElement(each) && isArray(each.expression)))) return null;
    const first = elements.findIndex(ts.isSpreadElement);
    const append = (list, each) =>
      isPlain(each) ? helper("pushOne", [list, visit(each)]) : helper("pushAll", [list, visit(each.expression)]);
    return elements
      .slice(first)
      .reduce(append, factory.createArrayLiteralExpression(elements.slice(0, first).map(visit)));
  }

  /** `Object.assign` would follow a key `__proto__`, so the layers that spread a user's records are left alone. */
  function objectSpreads(node) {
    if (!ts.isObjectLiteralExpression(node) || !node.properties.some(ts.isSpreadAssignment) || isAssigned(node))
      return null;
    if (node.properties.some(ts.isAccessor) || /\/(ts\/(api|apps)|bench)\//.test(node.getSourceFile().fileName))
      return null;
    const groups = [[]];
    for (const each of node.properties) {
      if (ts.isSpreadAssignment(each)) groups.push(visit(each.expression));
      else if (Array.isArray(groups.at(-1))) groups.at(-1).push(visit(each));
      else groups.push([visit(each)]);
    }
    return factory.createCallExpression(
      factory.createPropertyAccessExpression(factory.createIdentifier("Object"), "assign"),
      undefined,
      groups.map((group) => (Array.isArray(group) ? factory.createObjectLiteralExpression(group) : group)),
    );
  }

  /** V8 takes a function that is assigned to a property for a method, and makes it in the old generation. */
  function assignedClosure(node) {
    const { parent } = node;
    const isStored =
      ts.isArrowFunction(node) &&
      (ts.isPropertyDeclaration(parent) ||
        (ts.isBinaryExpression(parent) && ts.isPropertyAccessExpression(parent.left)));
    return isStored && helper("young", [visitChildren(node)]);
  }

  function enumValue(node) {
    const value = ts.isPropertyAccessExpression(node) ? checker.getConstantValue(node) : undefined;
    return typeof value === "number" && value >= 0 && factory.createNumericLiteral(value);
  }

  return [
    ...[parallelDeclarations, bindingByIndex, assignmentByIndex, indexedLoop],
    ...[methodAsHelper, tabulation, withoutRepeats, arraySpreads, objectSpreads, assignedClosure, enumValue],
  ];
}

function importOf(names, path) {
  const specifier = (name) =>
    factory.createImportSpecifier(false, factory.createIdentifier(name), factory.createIdentifier(`$${name}`));
  return factory.createImportDeclaration(
    undefined,
    factory.createImportClause(undefined, undefined, factory.createNamedImports(names.map(specifier))),
    factory.createStringLiteral(path),
  );
}

/** A TypeScript transformer. `helpersFrom(file)` is the path by which a file imports ts/kernel/lowered.ts. */
export function lowering(checker, helpersFrom) {
  return (context) => (file) => {
    const used = new Set();
    const helper = (name, args) => {
      if (file.fileName.endsWith("/kernel/lowered.ts")) return null;
      used.add(name);
      return factory.createCallExpression(factory.createIdentifier(`$${name}`), undefined, args);
    };
    const visitChildren = (node) => ts.visitEachChild(node, visit, context);
    const rules = rulesFor(checker, visit, visitChildren, helper);

    function visit(node) {
      for (const rule of rules) {
        const lowered = rule(node);
        if (lowered) return lowered;
      }
      return visitChildren(node);
    }

    const lowered = visit(file);
    if (used.size === 0) return lowered;
    return factory.updateSourceFile(lowered, [importOf([...used], helpersFrom(file)), ...lowered.statements]);
  };
}
