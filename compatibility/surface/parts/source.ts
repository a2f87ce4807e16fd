// The product's source as the compiler sees it.
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { typeReader } from '../shapes/from-type';
import type { Shape } from '../shapes/shape';

export const ROOT = resolve(import.meta.dirname, '../../..');

export class Source {
  readonly checker: ts.TypeChecker;
  readonly shapeOf: (type: ts.Type) => Shape;
  private readonly program: ts.Program;

  /** `entries` are paths from the root. What they import is read too. */
  constructor(entries: string[], more: ts.CompilerOptions = {}) {
    const read = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), (at) => ts.sys.readFile(at));
    const { options } = ts.parseJsonConfigFileContent(read.config, ts.sys, ROOT);
    this.program = ts.createProgram(
      entries.map((entry) => resolve(ROOT, entry)),
      { ...options, ...more },
    );
    this.checker = this.program.getTypeChecker();
    this.shapeOf = typeReader(this.checker);
  }

  shapeAt(node: ts.Node): Shape {
    return this.shapeOf(this.checker.getTypeAtLocation(node));
  }

  /** The texts that an expression can be. */
  textsAt(node?: ts.Node): string[] {
    const type = node && this.checker.getTypeAtLocation(node);
    const parts = type?.isUnion() ? type.types : [type];
    return parts.flatMap((part) => (part?.isStringLiteral() ? part.value : []));
  }

  /** The files whose path from the root starts with `prefix`. */
  files(prefix: string): ts.SourceFile[] {
    const start = ts.sys.resolvePath(join(ROOT, prefix)).replaceAll('\\', '/');
    return this.program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(start));
  }

  exportsOf(path: string): Map<string, ts.Symbol> {
    const file = this.program.getSourceFile(resolve(ROOT, path));
    const module = file && this.checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is not a module.`);
    return new Map(this.checker.getExportsOfModule(module).map((one) => [one.name, this.own(one)]));
  }

  /** The nodes of `start`, and of all that it refers to among `files`, however indirectly. */
  reachedFrom(start: ts.Node, files: ts.SourceFile[]): ts.Node[] {
    const tops = new Set([start]);
    const reached: ts.Node[] = [];
    for (const top of tops) {
      for (const node of nodesIn(top)) {
        reached.push(node);
        if (!ts.isIdentifier(node) || !isReference(node)) continue;
        const symbol = this.checker.getSymbolAtLocation(node);
        const declaration = symbol && this.own(symbol).valueDeclaration;
        if (declaration && files.includes(declaration.getSourceFile()) && isTopLevel(declaration))
          tops.add(declaration);
      }
    }
    return reached;
  }

  private own(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }
}

/** The compiler would infer types to resolve the name of a field, which takes long. */
const isReference = (node: ts.Identifier): boolean =>
  (node.parent as ts.NamedDeclaration).name !== node;

const isTopLevel = (node: ts.Node): boolean =>
  (ts.isVariableDeclaration(node) ? node.parent.parent.parent : node.parent) ===
  node.getSourceFile();

export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/** The calls of a function or a method with this name. */
export function callsOf(name: string, nodes: ts.Node[]): ts.CallExpression[] {
  return nodes.filter(ts.isCallExpression).filter(({ expression }) => {
    const callee = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
    return ts.isIdentifier(callee) && callee.text === name;
  });
}
