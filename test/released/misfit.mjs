// Assignability between the types of two builds. The compiler's own would refuse every quantity, because a later
// `Quantity` has more methods and its classes have other private fields.
import ts from 'typescript';

/** Options nest no deeper than this, and it ends the walk of a recursive type. */
const MAX_DEPTH = 5;

const isOptional = (field) => (field.flags & ts.SymbolFlags.Optional) !== 0;
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isObject = (type) =>
  type.isIntersection() ? type.types.every(isObject) : (type.flags & ts.TypeFlags.Object) > 0;

/** The fields that a program can name. */
export const fieldsOf = (checker, type) =>
  checker.getPropertiesOfType(type).filter((field) => {
    const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
    const declared = field.valueDeclaration && ts.getCombinedModifierFlags(field.valueDeclaration);
    return !(declared & hidden) && !/^(__@|#|~|prototype$)/.test(field.name);
  });

/**
 * Why a value of `from` is no value of `to`, or nothing if it is one. `isArgument` tells that `from` is the released
 * type, and otherwise `to` is. A field of the released type must still be there in either case.
 */
export function misfit(checker, from, to, isArgument, depth = 0) {
  const inner = (a, b) => misfit(checker, a, b, isArgument, depth + 1);
  const unlike = (a, b) => `${checker.typeToString(a)} is no ${checker.typeToString(b)}`;
  const hasMethods = (type) => fieldsOf(checker, type).some((field) => field.flags & ts.SymbolFlags.Method);

  function listMisfit(a, b) {
    if (!checker.isTupleType(b)) return inner(a.getNumberIndexType(), b.getNumberIndexType());
    if (!checker.isTupleType(a) || a.target.minLength < b.target.minLength) return 'more items are required';
    const items = checker.getTypeArguments(b);
    for (const [index, item] of checker.getTypeArguments(a).entries()) {
      const other = items[index] ?? (b.target.combinedFlags & ts.ElementFlags.Rest ? items.at(-1) : undefined);
      const reason = other ? inner(item, other) : 'it is gone';
      if (reason) return `[${index}]: ${reason}`;
    }
  }

  function objectMisfit(a, b) {
    if (checker.isArrayLikeType(b)) return checker.isArrayLikeType(a) ? listMisfit(a, b) : unlike(a, b);
    const [was, now] = isArgument ? [a, b] : [b, a];
    const lost = fieldsOf(checker, was).find(({ name }) => !checker.getPropertyOfType(now, name));
    // A type with methods is compared under its own export, so here it need only be the same one.
    if (hasMethods(a) && hasMethods(b)) return lost ? unlike(a, b) : undefined;
    if (lost) return `${lost.name} is gone`;
    for (const field of fieldsOf(checker, b)) {
      const source = checker.getPropertyOfType(a, field.name);
      if (!isOptional(field) && (!source || isOptional(source))) return `${field.name} is required, and may be missing`;
      const reason = source && inner(checker.getTypeOfSymbol(source), checker.getTypeOfSymbol(field));
      if (reason) return `${field.name}: ${reason}`;
    }
  }

  if (depth > MAX_DEPTH || to.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return undefined;
  for (const member of membersOf(from)) {
    const objects = isObject(member) ? membersOf(to).filter(isObject) : [];
    if (objects.length === 0) {
      if (!checker.isTypeAssignableTo(member, to)) return unlike(member, to);
    } else if (objects.every((other) => objectMisfit(member, other))) {
      return objects.length === 1 ? objectMisfit(member, objects[0]) : unlike(member, to);
    }
  }
}
