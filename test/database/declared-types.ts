import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isCallExpression, isIdentifier } from 'typescript/ast/is';
import { API } from 'typescript/sync';
import { ROOT } from '../../scripts/workspace.ts';

/** Every call of `statement` in the source, with the parameters and the row that the type checker takes it to have. */
export function declaredStatements() {
  const files = globSync(join(ROOT, '{packages,services,tools}/*/src/**/*.ts')).filter((file) =>
    /\bstatement[<(]/.test(readFileSync(file, 'utf8')),
  );
  const api = new API({ cwd: ROOT });
  try {
    const [{ program, checker }] = api.createSnapshot({ openProjects: [join(ROOT, 'tsconfig.json')] }).getProjects();
    const fieldsOf = (type) =>
      Object.fromEntries(
        checker.getPropertiesOfType(type).map((field) => [field.name, kindOf(checker, checker.getTypeOfSymbol(field))]),
      );
    return files.flatMap((file) => {
      const source = program.getSourceFile(file);
      return callsIn(source).map((call) => {
        const [parameters, row] = checker.getTypeArgumentsForResolvedSignature(checker.getResolvedSignature(call));
        const line = source.text.slice(0, call.getStart()).split('\n').length;
        return { file, place: `${file}:${line}`, parameters: fieldsOf(parameters), row: fieldsOf(row) };
      });
    });
  } finally {
    api.close();
  }
}

function callsIn(node, found = []) {
  if (isCallExpression(node) && isIdentifier(node.expression) && node.expression.text === 'statement') found.push(node);
  node.forEachChild((child) => void callsIn(child, found));
  return found;
}

function kindOf(checker, nullable) {
  const type = checker.getNonNullableType(nullable);
  if (checker.isTypeAssignableTo(type, checker.getStringType())) return 'string';
  if (checker.isTypeAssignableTo(type, checker.getNumberType())) return 'number';
  if (checker.isTypeAssignableTo(type, checker.getBooleanType())) return 'boolean';
  if (checker.isArrayType(type)) return `${kindOf(checker, checker.getTypeArguments(type)[0])}[]`;
  const name = checker.typeToString(type);
  if (name === 'Date') return 'Date';
  return /^(Buffer|Uint8Array)\b/.test(name) ? 'Buffer' : 'object';
}
