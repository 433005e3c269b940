// Lays users' data over other data. Nothing that a user gave is changed.
type Fields = Record<string, unknown>;

/** As JSON and CSV give them: no list, `Date` or instance of a class. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Stands for an instance's class. Its getters and methods run on the instance, since they may use private fields. */
function delegateTo(instance: object): object {
  const delegate = Object.create(Object.getPrototypeOf(instance));
  for (let level = instance; !isPlainObject(level); ) {
    level = Object.getPrototypeOf(level);
    for (const name of Object.getOwnPropertyNames(level)) {
      if (name === "constructor" || Object.hasOwn(delegate, name)) continue;
      const get = () => {
        const member: unknown = Reflect.get(instance, name);
        return typeof member === "function" ? member.bind(instance) : member;
      };
      Object.defineProperty(delegate, name, { get });
    }
  }
  return delegate;
}

/** A copy of `base` that has these fields too. */
export function withFields(base: object, fields: object): Fields {
  const copy = { ...base, ...fields };
  return isPlainObject(base) ? copy : Object.setPrototypeOf(copy, delegateTo(base));
}

/** Plain objects of the same name merge by key, at any depth. Anything else in `over` replaces, unless it is `undefined`. */
export function mergeData(under: object, over: object): Fields {
  const fromUnder = Object.entries(under).map(([name, below]) => {
    const isInherited = name in Object.prototype && !Object.hasOwn(over, name);
    const above: unknown = isInherited ? undefined : Reflect.get(over, name);
    if (above === undefined || above === below) return [name, below];
    return [name, isPlainObject(below) && isPlainObject(above) ? mergeData(below, above) : above];
  });
  const keepsClassOfUnder = isPlainObject(over) && !isPlainObject(under);
  return withFields(keepsClassOfUnder ? under : over, { ...over, ...Object.fromEntries(fromUnder) });
}
