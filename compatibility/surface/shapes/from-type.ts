import ts from 'typescript';
import { anyOf, labelled, leaf, literal, type Shape } from './shape';

const { TypeFlags, SymbolFlags, SignatureKind } = ts;

const KINDS: [ts.TypeFlags, string][] = [
  [TypeFlags.Any | TypeFlags.Unknown, 'unknown'],
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.BigIntLike, 'bigint'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.VoidLike, 'undefined'],
  [TypeFlags.NonPrimitive, 'object'],
  [TypeFlags.Instantiable, 'generic'],
];

const fileOf = (symbol?: ts.Symbol): string =>
  symbol?.declarations?.[0]?.getSourceFile().fileName ?? '';

/** The name of a class or an interface of another package, whose members are not ours to promise. */
function foreignName(type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  const isNamed = symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface);
  if (!isNamed || !fileOf(symbol).includes('/node_modules/')) return undefined;
  return fileOf(symbol).includes('/zod/') ? 'schema' : symbol.name;
}

function isPublic(member: ts.Symbol): boolean {
  const { valueDeclaration: declaration, name } = member;
  const flags = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
  if (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) return false;
  // What a class inherits from Error is the platform's.
  return (
    !/^(#|__@|prototype$)/.test(name) && !/\/typescript\/lib\/|\/@types\//.test(fileOf(member))
  );
}

/** Gives the shape of each type, however it is named or put together. */
export function typeReader(checker: ts.TypeChecker): (type: ts.Type) => Shape {
  const made = new Map<ts.Type, Shape>();
  const partsOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

  /** A field or an argument that may be undefined is one that may be absent. */
  function addMember(shape: Shape, name: string, type: ts.Type, isOptional: boolean): void {
    const parts = partsOf(type).filter(({ flags }) => !(flags & TypeFlags.Undefined));
    const label = labelled(name, isOptional || parts.length < partsOf(type).length);
    if (parts.length > 0)
      shape.members.set(label, { ...anyOf(parts.map(read)), name: nameOf(type) });
  }

  function ofSignature(signature: ts.Signature, word: string): Shape {
    const shape = leaf(word);
    signature.parameters.forEach((parameter, at) => {
      const declaration = parameter.valueDeclaration as ts.ParameterDeclaration;
      const isOptional =
        checker.isOptionalParameter(declaration) || ts.isRestParameter(declaration);
      addMember(shape, `takes ${at + 1}`, checker.getTypeOfSymbol(parameter), isOptional);
    });
    shape.members.set('gives', read(signature.getReturnType()));
    return shape;
  }

  function nameOf(type: ts.Type): string | undefined {
    const symbol = type.aliasSymbol ?? type.getSymbol();
    const isOurs =
      symbol && /^[A-Z]/.test(symbol.name) && !fileOf(symbol).includes('/node_modules/');
    return isOurs ? symbol.name : undefined;
  }

  function fillObject(shape: Shape, type: ts.Type): void {
    const signatures = [
      ...checker
        .getSignaturesOfType(type, SignatureKind.Call)
        .map((s) => ofSignature(s, 'function')),
      ...checker
        .getSignaturesOfType(type, SignatureKind.Construct)
        .map((s) => ofSignature(s, 'class')),
    ];
    const own = signatures.length > 0 ? leaf() : shape;
    if (own === shape) shape.words.push('object');
    else shape.anyOf = [...signatures, own];
    for (const member of checker.getPropertiesOfType(type).filter(isPublic)) {
      const isOptional = Boolean(member.flags & SymbolFlags.Optional);
      addMember(own, member.name, checker.getTypeOfSymbol(member), isOptional);
    }
    const values = checker.getIndexInfosOfType(type).map((index) => read(index.type));
    if (values.length > 0) own.members.set('{}', anyOf(values));
  }

  function fill(shape: Shape, type: ts.Type): void {
    const kind = KINDS.find(([flags]) => type.flags & flags)?.[1];
    const foreign = (type.isIntersection() ? type.types : [type]).map(foreignName).find(Boolean);
    const inner = (): Shape[] => checker.getTypeArguments(type as ts.TypeReference).map(read);
    if (type.isUnion()) shape.anyOf = type.types.map(read);
    else if (type.isStringLiteral() || type.isNumberLiteral())
      shape.words.push(literal(type.value));
    else if (type.flags & (TypeFlags.BooleanLiteral | TypeFlags.Never))
      shape.words.push(checker.typeToString(type));
    else if (kind) shape.words.push(kind);
    else if (checker.isArrayType(type) || checker.isTupleType(type)) {
      shape.words.push('list');
      shape.members.set('[]', anyOf(inner()));
    } else if (foreign) {
      shape.words.push(foreign);
      if (/^(Promise|(Readonly)?(Map|Set))$/.test(foreign))
        inner().forEach((argument, at) => shape.members.set(`of ${at + 1}`, argument));
    } else fillObject(shape, type);
  }

  function read(type: ts.Type): Shape {
    const known = made.get(type);
    if (known) return known;
    const shape = { ...leaf(), name: nameOf(type) };
    made.set(type, shape);
    fill(shape, type);
    return shape;
  }
  return read;
}
