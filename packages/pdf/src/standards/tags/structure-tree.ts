// Writes the structure tree, with the parent tree that leads back to it from content: ISO 32000-1, 14.7.
import { type PdfFile, type Ref, text, type Value, Verbatim } from "../../writer/index.js";
import { type ContentReference, type MarkedStream, type Role, Slot, StructureNode } from "./node.js";

const TABLE_GRID: ReadonlySet<Role> = new Set(["THead", "TBody", "TFoot", "TR", "TH", "TD"]);

const pageOf = (reference: ContentReference) => ("page" in reference ? reference.page : reference.stream.page);
const syntaxOf = (ref: Ref) => `${ref.id} 0 R`;
/** The nodes of a discarded document are never written. */
const nodeSyntax = ({ objectNumber }: StructureNode) => (objectNumber > 0 ? `${objectNumber} 0 R` : "null");

/** As short as it can be, given the page that its node names. */
function referenceSyntax(reference: ContentReference, nodePage: Ref): string {
  const page = pageOf(reference) === nodePage ? "" : `/Pg ${syntaxOf(pageOf(reference))}`;
  if ("annotation" in reference) return `<</Type/OBJR${page}/Obj ${syntaxOf(reference.annotation)}>>`;
  const { stream, id } = reference;
  if (!page && !stream.form) return String(id);
  return `<</Type/MCR${page}${stream.form ? `/Stm ${syntaxOf(stream.form)}` : ""}/MCID ${id}>>`;
}

/** The structure of a file: one Document, to which each of the file's documents adds. */
export class StructureTree {
  readonly file: PdfFile;
  /** Whether the file is PDF/UA. */
  readonly isAccessible: boolean;
  readonly #root: Ref;
  readonly #document: Ref;
  readonly #topNodes: Ref[] = [];
  /** By the key in StructParents or StructParent, for the document being added. */
  #pendingParents: (MarkedStream | StructureNode)[] = [];
  readonly #parents: Value[] = [];
  readonly #notes: Ref[] = [];
  /** The levels that the open headings have in the source. */
  readonly #headings: number[] = [];

  constructor(file: PdfFile, isAccessible: boolean) {
    this.file = file;
    this.isAccessible = isAccessible;
    this.#root = file.reserve();
    this.#document = file.reserve();
  }

  /** What has been written, for a part to take along. */
  get contents() {
    return { document: this.#document, topNodes: this.#topNodes, parents: this.#parents, notes: this.#notes };
  }

  get nextParentKey(): number {
    return this.#parents.length + this.#pendingParents.length;
  }

  /** Gives the note's ID. */
  addNote(note: Ref): Value {
    return noteId(this.#notes.push(note) - 1);
  }

  /** Adds a document that a part has brought. */
  addWritten(topNodes: readonly Ref[], parents: readonly Value[]): void {
    for (const node of topNodes) this.#topNodes.push(node);
    for (const parent of parents) this.#parents.push(parent);
  }

  /** Gives the key by which a stream, or an annotation of this node, is found in the parent tree. */
  register(parent: MarkedStream | StructureNode): number {
    return this.#parents.length + this.#pendingParents.push(parent) - 1;
  }

  /** Writes all that is under a document's node, which can then be released. */
  addDocument(document: StructureNode): void {
    this.#headings.length = 0;
    for (const kid of document.kids) {
      if (kid instanceof StructureNode && kid.isUsed) this.#topNodes.push(this.#write(kid, this.#document));
    }
    for (const parent of this.#pendingParents) {
      if (parent instanceof StructureNode) this.#parents.push(new Verbatim(nodeSyntax(parent)));
      else this.#parents.push(this.file.add(new Verbatim(`[${parent.owners.map(nodeSyntax).join(" ")}]`)));
    }
    this.#pendingParents = [];
  }

  finish(): Ref {
    const { file } = this;
    file.add({ Type: "StructElem", S: "Document", P: this.#root, K: this.#topNodes }, this.#document);
    const root = {
      Type: "StructTreeRoot",
      K: this.#document,
      ParentTree: file.add({ Nums: this.#parents.flatMap((parent, key) => [key, parent]) }),
      ParentTreeNextKey: this.#parents.length,
      IDTree:
        this.#notes.length > 0
          ? file.add({ Names: this.#notes.flatMap((note, index) => [noteId(index), note]) })
          : undefined,
    };
    return file.add(root, this.#root);
  }

  #write(node: StructureNode, parent: Ref): Ref {
    const ref = this.file.reserve();
    node.objectNumber = ref.id;
    const role = node.role[0] === "H" ? this.#headingRole(node.role) : node.role;
    if (role === "Note") node.describe({ ID: this.addNote(ref) });
    let page: Ref | undefined;
    let kids = "";
    for (const kid of node.kids) {
      if (kid instanceof Slot) {
        for (const reference of kid.references) {
          page ??= pageOf(reference);
          kids += ` ${referenceSyntax(reference, page)}`;
        }
      } else if (kid.isUsed || TABLE_GRID.has(kid.role)) {
        kids += ` ${syntaxOf(this.#write(kid, ref))}`;
      }
    }
    if (node.entries) {
      return this.file.add({ S: role, P: parent, Pg: page, K: new Verbatim(`[${kids}]`), ...node.entries }, ref);
    }
    // A long table has cells by the ten thousand, so a plain node is spelled out here.
    const syntax = `<</S/${role}/P ${syntaxOf(parent)}${page ? `/Pg ${syntaxOf(page)}` : ""}/K[${kids}]>>`;
    return this.file.add(new Verbatim(syntax), ref);
  }

  /** Under PDF/UA, headings start at H1 and skip no level (ISO 14289-1, 7.4.2), so gaps in the source are closed. */
  #headingRole(role: Role): Role {
    if (!this.isAccessible) return role;
    const level = Number(role.slice(1));
    const open = this.#headings;
    while (open.length > 0 && open[open.length - 1] >= level) open.pop();
    return `H${open.push(level)}`;
  }
}

/** Padded, as a name tree is sorted by bytes. */
const noteId = (index: number) => text(`note-${String(index + 1).padStart(7, "0")}`);
