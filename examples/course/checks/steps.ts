// Counts the steps of a student's code, so that no verdict depends on a clock. A step is a call of
// a function, a turn of a loop, or an element that a built-in goes through.
import ts from 'typescript';

const { factory } = ts;

/** The methods of a list that do not go through it. */
const AT_ONCE = ['at', 'push', 'pop', 'subarray', 'keys', 'values', 'entries'];

const lengthOf = (value: unknown): number =>
  Array.isArray(value) || ArrayBuffer.isView(value) ? (value as unknown[]).length : 0;

function builtInSteps(receiver: unknown, name: string, args: unknown[], result: unknown): number {
  if (receiver === Object || receiver === Array || name === 'slice') return lengthOf(result);
  if (name === 'apply') return lengthOf(args[1]);
  return AT_ONCE.includes(name) ? 0 : lengthOf(receiver);
}

let steps = 0;

/** What counted code calls. */
const stepMeter = {
  step: () => void steps++,
  spread(values: Iterable<unknown>): unknown[] {
    const list = [...values];
    steps += list.length;
    return list;
  },
  method:
    (receiver: Record<string, (...args: unknown[]) => unknown>, name: string) =>
    (...args: unknown[]) => {
      if (typeof receiver[name] !== 'function') throw new TypeError(`${name} is not a function`);
      const result = receiver[name](...args);
      steps += builtInSteps(receiver, name, args, result);
      return result;
    },
};
Object.assign(globalThis, { stepMeter });

/** How many steps of counted code an action takes. */
export function stepsOf(action: () => unknown): number {
  const before = steps;
  action();
  return steps - before;
}

const metered = (name: keyof typeof stepMeter, ...args: ts.Expression[]) =>
  factory.createCallExpression(
    factory.createPropertyAccessExpression(factory.createIdentifier('stepMeter'), name),
    undefined,
    args,
  );

const isBody = (node: ts.Node, parent: ts.Node): boolean =>
  ts.isIterationStatement(parent, false)
    ? node === parent.statement
    : ts.isFunctionLike(parent) && 'body' in parent && node === parent.body;

function afterStep(body: ts.Node): ts.Node {
  if (ts.isExpression(body)) return factory.createComma(metered('step'), body);
  const statements = ts.isBlock(body) ? body.statements : [body as ts.Statement];
  return factory.createBlock([factory.createExpressionStatement(metered('step')), ...statements]);
}

function withBuiltInsMetered(node: ts.Node): ts.Node {
  if (ts.isSpreadElement(node)) {
    return factory.updateSpreadElement(node, metered('spread', node.expression));
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return node;
  const { expression: receiver, name } = node.expression;
  const isSuper = receiver.kind === ts.SyntaxKind.SuperKeyword;
  if (isSuper || ts.isOptionalChain(node) || ts.isPrivateIdentifier(name)) return node;
  const method = metered('method', receiver, factory.createStringLiteral(name.text));
  return factory.updateCallExpression(node, method, undefined, node.arguments);
}

/** In `[first, ...rest] = list`, the dots spread nothing. */
const isPattern = (node: ts.Node, parent: ts.Node): boolean =>
  ts.isArrayLiteralExpression(node) && ts.isBinaryExpression(parent) && node === parent.left;

/** Makes the compiler write counted code. */
export const COUNTING: ts.CustomTransformers = {
  before: [
    (context) =>
      function counted<Node extends ts.Node>(parent: Node): Node {
        function visit(node: ts.Node): ts.Node {
          if (isPattern(node, parent)) return node;
          const changed = withBuiltInsMetered(counted(node));
          return isBody(node, parent) ? afterStep(changed) : changed;
        }
        return ts.visitEachChild(parent, visit, context);
      },
  ],
};
