export interface JsonSchema {
  $schema?: string;
  type?: "object" | "array" | "number" | "string";
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema;
  items?: JsonSchema;
}

/** How a template uses one field of its data. */
export interface FieldUse {
  readonly isRequired: boolean;
  /** Also where text would not be an error, as beside a `+`. */
  readonly isCalculated: boolean;
  /** It is asked whether it is true. */
  readonly isTested?: boolean;
  /** It is compared with other data, or used in another way in which a number must count as one. */
  readonly mayBeNumber?: boolean;
}

export type Use = "isCalculated" | "isTested" | "mayBeNumber";

/** What is known so far about one part of a template's data. */
export class Shape {
  readonly #properties = new Map<string, Shape>();
  readonly #required = new Set<string>();
  #item: Shape | undefined;
  #entry: Shape | undefined;
  #type: "number" | "string" | undefined;
  readonly #uses = { isCalculated: false, isTested: false, mayBeNumber: false };

  property(name: string, isRequired: boolean): Shape {
    const shape = this.#properties.get(name) ?? new Shape();
    this.#properties.set(name, shape);
    if (isRequired) this.#required.add(name);
    return shape;
  }

  static listOf(item: Shape): Shape {
    const list = new Shape();
    list.#item = item;
    return list;
  }

  /** Any item of this, as a list. */
  item(): Shape {
    this.#item ??= new Shape();
    return this.#item;
  }

  /** Any value of this, as an object whose keys are free. */
  entry(): Shape {
    this.#entry ??= new Shape();
    return this.#entry;
  }

  hint(type: "number" | "string"): void {
    this.#type ??= type;
  }

  note(use: Use): void {
    this.#uses[use] = true;
  }

  /** The properties at every depth outside lists, by their dotted paths. */
  *fields(prefix = ""): Generator<[path: string, use: FieldUse]> {
    for (const [name, shape] of this.#properties) {
      yield [prefix + name, { isRequired: this.#required.has(name), ...shape.#uses }];
      yield* shape.fields(`${prefix}${name}.`);
    }
  }

  toSchema(): JsonSchema {
    if (this.#item) return { type: "array", items: this.#item.toSchema() };
    if (this.#properties.size === 0 && !this.#entry) return this.#type ? { type: this.#type } : {};
    const properties = [...this.#properties].map(([name, shape]) => [name, shape.toSchema()]);
    return {
      type: "object",
      ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
      ...(this.#required.size > 0 && { required: [...this.#required] }),
      ...(this.#entry && { additionalProperties: this.#entry.toSchema() }),
    };
  }
}
