import type { Dictionary, Ref } from "../../writer/index.js";

/** The standard structure types that HTML maps to: ISO 32000-1, 14.8.4. */
export type Role =
  | "Document"
  | "Art"
  | "Sect"
  | "Div"
  | "BlockQuote"
  | "Caption"
  | "P"
  | `H${number}`
  | "L"
  | "LI"
  | "Lbl"
  | "LBody"
  | "Table"
  | "THead"
  | "TBody"
  | "TFoot"
  | "TR"
  | "TH"
  | "TD"
  | "Span"
  | "Quote"
  | "Code"
  | "Link"
  | "Reference"
  | "Note"
  | "Figure";

/** A content stream that holds marked content: a page's own, or a transparency group's on that page. */
export interface MarkedStream {
  readonly page: Ref;
  readonly form: Ref | undefined;
  /** By MCID. */
  readonly owners: StructureNode[];
}

export type ContentReference =
  { readonly stream: MarkedStream; readonly id: number } | { readonly page: Ref; readonly annotation: Ref };

const NONE: never[] = [];

/** Most lists here keep a single member, and the first `push` would reserve room for seventeen. */
function appended<Member>(list: Member[], member: Member): Member[] {
  if (list === NONE) return [member];
  list.push(member);
  return list;
}

/** The place of one box's content in the reading order, which fills as pages are painted. */
export class Slot {
  readonly node: StructureNode;
  references: ContentReference[] = NONE;

  constructor(node: StructureNode) {
    this.node = node;
  }

  fill(reference: ContentReference): void {
    this.references = appended(this.references, reference);
    this.node.markUsed();
  }
}

export class StructureNode {
  role: Role;
  readonly parent: StructureNode | undefined;
  kids: (StructureNode | Slot)[] = NONE;
  /** Further entries of its dictionary, such as Alt and Lang. */
  entries: Dictionary | undefined = undefined;
  /** The number of its object, once it is written. */
  objectNumber = 0;
  /** Something inside has been printed. Other nodes are left out, unless a table needs them for its shape. */
  isUsed = false;

  constructor(role: Role, parent: StructureNode | undefined) {
    this.role = role;
    this.parent = parent;
  }

  add(role: Role): StructureNode {
    const child = new StructureNode(role, this);
    this.kids = appended(this.kids, child);
    return child;
  }

  addSlot(): Slot {
    const slot = new Slot(this);
    this.kids = appended(this.kids, slot);
    return slot;
  }

  /** The last kid if it has this role, so that neighbours can share it, or else a new one. */
  continue(role: Role): StructureNode {
    const last = this.kids.at(-1);
    return last instanceof StructureNode && last.role === role ? last : this.add(role);
  }

  describe(entries: Dictionary): this {
    this.entries = { ...this.entries, ...entries };
    return this;
  }

  markUsed(): void {
    for (let node: StructureNode | undefined = this; node && !node.isUsed; node = node.parent) node.isUsed = true;
  }
}
