// The rule in a .po file's header, an expression of C: https://www.gnu.org/software/gettext/manual/html_node/Plural-forms.html

type Rule = (n: number) => number;
type Operator = (left: number, right: number) => number | boolean;

/** From the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b), "%": (a, b) => a % b },
];
const MAX_LENGTH = 1000;

class RuleParser {
  isFaulty = false;
  readonly tokens: string[];

  constructor(text: string) {
    this.tokens = text.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  }

  parseChoice(): Rule {
    const condition = this.#parseLevel(0);
    if (this.tokens[0] !== "?") return condition;
    this.tokens.shift();
    const first = this.#ending(":", this.parseChoice());
    const second = this.parseChoice();
    return (n) => (condition(n) ? first(n) : second(n));
  }

  #ending(token: string, rule: Rule): Rule {
    if (this.tokens.shift() !== token) this.isFaulty = true;
    return rule;
  }

  #parseLevel(level: number): Rule {
    if (level === LEVELS.length) return this.#parseOperand();
    let rule = this.#parseLevel(level + 1);
    while (Object.hasOwn(LEVELS[level], this.tokens[0] ?? "")) {
      const [left, operator, right] = [rule, LEVELS[level][this.tokens.shift() ?? ""], this.#parseLevel(level + 1)];
      rule = (n) => Number(operator(left(n), right(n)));
    }
    return rule;
  }

  #parseOperand(): Rule {
    const token = this.tokens.shift() ?? "";
    if (token === "n") return (n) => n;
    if (token === "(") return this.#ending(")", this.parseChoice());
    if (token === "!") {
      const operand = this.#parseOperand();
      return (n) => Number(!operand(n));
    }
    if (!/^\d/.test(token)) this.isFaulty = true;
    return () => Number(token);
  }
}

/** Undefined for a text that is no rule. */
export function parsePluralRule(text: string): Rule | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const parser = new RuleParser(text);
  const rule = parser.parseChoice();
  return parser.isFaulty || parser.tokens.length > 0 ? undefined : rule;
}
