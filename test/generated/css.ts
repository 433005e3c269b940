// Declarations that the parser accepts. They are found by trial, so a new property joins in by itself.
import fc from "fast-check";
import { SHORTHANDS } from "../../packages/style/src/properties/shorthands/index.js";
import { cssName, LONGHAND_KEYS } from "../../packages/style/src/properties/table.js";
import { isSupported } from "../../packages/style/src/sheets/conditions.js";
import { parseTokens } from "../../packages/style/src/syntax/tokens.js";

const KEYWORDS = `auto none normal hidden visible scroll clip collapse left right top bottom center both start end
  block inline inline-block flow-root list-item contents flex inline-flex grid inline-grid -webkit-box ruby ruby-text
  table inline-table table-row table-cell table-row-group table-header-group table-footer-group table-caption
  table-column table-column-group relative absolute fixed sticky footnote row-reverse column column-reverse wrap
  wrap-reverse dense subgrid stretch baseline space-between space-around min-content max-content fit-content avoid page
  recto all balance pretty clone border-box content-box pre pre-wrap pre-line nowrap break-spaces break-all keep-all
  anywhere break-word justify ellipsis rtl embed isolate bidi-override plaintext uppercase capitalize small-caps bold
  italic monospace middle super text-top underline wavy solid dotted dashed double groove inside upper-roman cover
  contain round space strict size paint multiply dot vertical-rl red transparent currentcolor #00f8`.split(/\s+/);

const COMPOUNDS = `1px solid|1fr auto|repeat(auto-fill, 20px)|repeat(2, minmax(0, 1fr))|span 2|1 / -1|"a b" "a c"|a|a 2
  |counter(page)|counters(a, ".")|"x y"|open-quote|leader(".")|target-counter("#a", page)|target-text("#a")
  |string(a)|a content()|running(a)|element(a)|url(dot.png)|linear-gradient(red, blue)|radial-gradient(red, #0000)
  |rotate(30deg)|scale(0)|translate(50%, 9px)|inset(2px)|circle()|1px 1px 3px red|blur(2px)|calc(50% - 9px)`.split(
  /\s*\|/,
);

const MODERATE = "0 1 2 3 0.5 -1 1px 7px 30px 150px -12px 2em 10% 50% 100% 120%".split(" ");
const EXTREME = "1e-9px 0.01px 1e-9 1e5px -1e5px 1e30px -1e30px 1e30 -1e30 1e30% 99999 calc(NaN*1px) calc(1/0)".split(
  " ",
);

const PROPERTIES = [...LONGHAND_KEYS.map(cssName), ...SHORTHANDS.keys()];
/** Drawn more often than the rest, since faults lie where formatting contexts meet. */
const STRUCTURAL = `display display display float position columns height width padding margin overflow break-inside
  break-before content flex-flow grid-template-columns column-span clear inset max-height`.split(/\s+/);

function declarationsWith(values: readonly string[]): fc.Arbitrary<string> {
  const choicesFor = (names: readonly string[]) =>
    names.flatMap((name) => {
      const accepted = values
        .map((value) => `${name}: ${value}`)
        .filter((text) => isSupported(parseTokens(`(${text})`)));
      return accepted.length > 0 ? [fc.constantFrom(...accepted)] : [];
    });
  return fc.oneof(fc.oneof(...choicesFor(STRUCTURAL)), fc.oneof(...choicesFor(PROPERTIES)));
}

export const moderateDeclaration = declarationsWith([...KEYWORDS, ...COMPOUNDS, ...MODERATE]);
export const extremeDeclaration = fc.oneof(
  { weight: 5, arbitrary: moderateDeclaration },
  { weight: 1, arbitrary: declarationsWith(EXTREME) },
);
