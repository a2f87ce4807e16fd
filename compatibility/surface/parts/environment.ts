import type { Command } from 'commander';
import ts from 'typescript';
import { group, leaf, type Shape } from '../shapes/shape';
import { commandsUnder } from './commands';
import { nodesIn, type Source } from './source';

/** The variables that the command and the server read. */
export function environmentSurface(source: Source, program: Command): Shape {
  const read = [...source.files('apps/cli/src/'), ...source.files('apps/api/src/')]
    .flatMap(nodesIn)
    .filter((node) => ts.isPropertyAccessExpression(node) && node.name.text === 'env')
    .filter((node) => node.getText() === 'process.env')
    .flatMap(({ parent }) => {
      if (ts.isPropertyAccessExpression(parent)) return parent.name.text;
      if (ts.isElementAccessExpression(parent)) return source.textsAt(parent.argumentExpression);
      if (!ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name)) return [];
      return parent.name.elements.map((one) => (one.propertyName ?? one.name).getText());
    });
  const ofFlags = commandsUnder(program).flatMap(({ options }) =>
    options.flatMap(({ envVar }) => envVar ?? []),
  );
  return group([...read, ...ofFlags].map((name) => [name, leaf()]));
}
