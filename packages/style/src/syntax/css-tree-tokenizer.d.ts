// The published types describe only the package's root, which would load all of css-tree and its data.
declare module "css-tree/tokenizer" {
  export { tokenize, tokenTypes } from "css-tree";
}
