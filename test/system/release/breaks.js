// Compares two sets of declarations. Assignability alone would not do: it lets an optional
// property vanish, and a method's parameter narrow.
import { API, SymbolFlags, TypeFlags } from "typescript/sync";

const FLAGS = "--strict --module nodenext --target es2023 --types node".split(" ");
const ABSENT = TypeFlags.Undefined | TypeFlags.Null;
const ANYTHING = TypeFlags.Any | TypeFlags.Unknown;
const STRUCTURED = TypeFlags.Object | TypeFlags.Intersection;

/** Calls `use` with a program of the declaration files at these paths. */
export function withProgram(files, use) {
  const api = new API();
  try {
    return use(api.createProgram(files, api.parseCommandLine(FLAGS).options));
  } finally {
    api.close();
  }
}

/** What a program written against `released` can no longer do. Both map entry points to files. */
export function breaksBetween(released, current) {
  return withProgram([...Object.values(released), ...Object.values(current)], (program) => {
    const { checker } = program.getProject();
    const compare = createComparison(checker);
    const exportsOf = (file) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(file));
      return new Map(checker.getExportsOfModule(module).map((each) => [each.name, each]));
    };

    const isValue = (symbol) => checker.getSymbolFlags(symbol, true) & SymbolFlags.Value;

    function compareExports(was, is) {
      if (!is || (isValue(was) && !isValue(is))) return [" is gone"];
      if (isValue(was))
        return compare(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), true);
      // The values that use a type say which way it goes. By name, it must hold in one.
      const types = [was, is].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
      return fewest([compare(...types, true), compare(...types, false)]);
    }

    return Object.entries(released).flatMap(([entry, file]) => {
      if (!current[entry]) return [`${entry} is gone`];
      const now = exportsOf(current[entry]);
      return [...exportsOf(file)].flatMap(([name, was]) =>
        within(name, compareExports(was, now.get(name))),
      );
    });
  });
}

const within = (step, breaks) => [...new Set(breaks)].map((each) => step + each);
/** A symbol's name, such as the iterator's, ends in a number that differs between look-ups. */
const propertiesOf = (type) =>
  new Map(type.getProperties().map((each) => [each.name.replace(/@\d+$/, ""), each]));
const fewest = (candidates) => candidates.toSorted((a, b) => a.length - b.length)[0];

/** `given` is true for what Kith gives to a program, and false for what it takes from one. */
function createComparison(checker) {
  const known = new Map();
  const names = new Map();
  const named = (type) =>
    names.get(type.id) ?? names.set(type.id, checker.typeToString(type)).get(type.id);

  function membersOf(type) {
    if (type.isUnionType()) return type.getTypes().flatMap(membersOf);
    if (!(type.flags & TypeFlags.Instantiable)) return [type];
    // What is computed from a parameter, as `Steps[Name]` is, is compared where it is declared.
    const bound = type.flags & TypeFlags.TypeParameter && checker.getBaseConstraintOfType(type);
    return bound && bound.id !== type.id ? membersOf(bound) : [checker.getUnknownType()];
  }

  /** Each question to the checker is a message to another process, so none is asked twice. */
  function compare(was, is, given) {
    const key = `whole ${was.id} ${is.id} ${given}`;
    if (!known.has(key)) known.set(key, compareAnew(was, is, given));
    return known.get(key);
  }

  function compareAnew(was, is, given) {
    const [before, after] = [membersOf(was), membersOf(is)];
    const open = (types) => types.some(({ flags }) => flags & (ANYTHING | TypeFlags.Void));
    if (open(before)) return given || open(after) ? [] : [` is narrowed to ${named(is)}`];
    if (open(after)) return given ? [` is widened to ${named(is)}`] : [];

    function best(pairs, otherwise) {
      // Trying every pair of the vocabulary's types, which all contain each other, would never end.
      const namesakes = pairs.length > 1 ? pairs.filter(([a, b]) => named(a) === named(b)) : [];
      const tried = namesakes.length > 0 ? namesakes : pairs;
      return (
        fewest(tried.map(([a, b]) => compareMembers(a, b, given)).filter(Boolean)) ?? [otherwise()]
      );
    }
    const lost = before
      .filter(({ flags }) => !(given && flags & ABSENT))
      .flatMap((a) =>
        best(
          after.map((b) => [a, b]),
          () => ` is no longer ${named(a)}`,
        ),
      );
    if (!given) return lost;
    // A list of names, such as the types of event, may grow.
    const grows = before.some((type) => type.isStringLiteralType());
    const gained = after
      .filter((type) => !(grows && type.isStringLiteralType()))
      .flatMap((b) =>
        best(
          before.map((a) => [a, b]),
          () => ` may now be ${named(b)}`,
        ),
      );
    return [...lost, ...gained];
  }

  /** Undefined when the two are not even of one kind. */
  function compareMembers(was, is, given) {
    if (was.id === is.id) return [];
    if (!(was.flags & STRUCTURED && is.flags & STRUCTURED)) {
      const fits = checker.isTypeAssignableTo(was, is);
      return fits && (!given || checker.isTypeAssignableTo(is, was)) ? [] : undefined;
    }
    const key = `${was.id} ${is.id} ${given}`;
    // A type that contains itself holds if the rest of it does.
    if (!known.has(key)) known.set(key, []).set(key, compareStructures(was, is, given));
    return known.get(key);
  }

  function compareStructures(was, is, given) {
    if (was.isTypeReference() && is.isTypeReference() && was.getTarget().id === is.getTarget().id) {
      const now = checker.getTypeArguments(is);
      return checker.getTypeArguments(was).flatMap((type, at) => compare(type, now[at], given));
    }
    const [index, indexNow] = [was.getStringIndexType(), is.getStringIndexType()];
    return [
      ...compareProperties(was, is, given),
      ...(index ? within("[key]", indexNow ? compare(index, indexNow, given) : [" is gone"]) : []),
      ...compareOverloads(was.getCallSignatures(), is.getCallSignatures(), given),
      ...compareOverloads(was.getConstructSignatures(), is.getConstructSignatures(), given),
    ];
  }

  function compareProperties(was, is, given) {
    const [before, after] = [propertiesOf(was), propertiesOf(is)];
    const required = [...after].filter(([, { flags }]) => !(flags & SymbolFlags.Optional));
    const added = given ? [] : required.filter(([name]) => !before.has(name));
    return [
      ...added.map(([name]) => `.${name} is now required`),
      ...[...before].flatMap(([name, property]) => {
        if (!after.has(name)) return [`.${name} is gone`];
        const types = [property, after.get(name)].map((symbol) => checker.getTypeOfSymbol(symbol));
        return within(`.${name}`, compare(...types, given));
      }),
    ];
  }

  function compareOverloads(before, after, given) {
    return before.flatMap(
      (was) => fewest(after.map((is) => compareCalls(was, is, given))) ?? [" cannot be called"],
    );
  }

  function parametersOf(signature) {
    return signature.getParameters().flatMap((symbol) => {
      const type = checker.getTypeOfSymbol(symbol);
      // As in `...rest: [options?: Options]`.
      const types = checker.isTupleType(type) ? checker.getTypeArguments(type) : [type];
      return types.map((each) => ({ name: `(${symbol.name})`, type: each }));
    });
  }

  function compareCalls(was, is, given) {
    const [before, after] = [parametersOf(was), parametersOf(is)];
    const required = ({ type }) => !checker.isTypeAssignableTo(checker.getUndefinedType(), type);
    const added = given ? after.slice(before.length).filter(required) : [];
    return [
      ...added.map(({ name }) => `${name} is now required`),
      ...before.flatMap(({ name, type }, at) =>
        within(name, after[at] ? compare(type, after[at].type, !given) : [" is gone"]),
      ),
      ...within("()", compare(was.getReturnType(), is.getReturnType(), given)),
    ];
  }

  return compare;
}
