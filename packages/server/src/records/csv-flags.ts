// Reads yes and no in a column that the template tests. As text, every one of them would be true.

const fold = (word: string) => word.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ı", "i");
const words = (list: string) => new Set(list.split(" ").map(fold));

/** Excel's TRUE and FALSE in its main languages. These mean nothing else. */
const FALSE = words(
  "false falsch faux falso onwaar fałsz ложь хибність falskt falsk usann epätosi nepravda hamis yanlış ψευδές",
);
const TRUE = words(
  "true wahr vrai verdadero vero verdadeiro waar prawda истина істина sant sand sann tosi pravda igaz doğru αληθές",
);
/** These may also be a code or a name. */
const NO = words(
  "no n f nein non não nee neen nej nei nie ne nem nu ei hayır нет ні όχι いいえ 否 不是 아니요 아니오 off",
);
const YES = words("yes y t j ja oui sí sim tak ano da igen kyllä evet да так ναι はい 是 예 on 1");

const CODE = /^[A-Za-z]{1,3}$/;
/** Norway, Niger, Slovenia and Norwegian are what some of the words are too. */
const CODE_HEADING =
  /^(?!(?:is|has|same|other)(?:_|[A-Z])).*(?:[cC]ountry|COUNTRY|[lL]and|LAND|[pP]ays|[pP]a[ií]s|[pP]aese|[nN]ationality|[lL]ang(?:uage|ue)?|[lL]ocale|[sS]prache)(?:_?(?:[cC]ode|CODE|[iI]so|ISO)2?)?$/;

export interface Flag {
  readonly meaning: boolean;
  /** Nothing in the column shows that it is meant so. */
  readonly isDoubtful: boolean;
}

export class FlagColumn {
  readonly #isNamedForCodes: boolean;
  #hasYes = false;
  /** A yes or a no that can be nothing else. */
  #hasPlainFlag = false;
  #hasCode = false;
  #hasOtherText = false;

  constructor(variable: string) {
    this.#isNamedForCodes = CODE_HEADING.test(variable.slice(-100));
  }

  /** Notes what a value says about the column. */
  learnFrom(text: string): void {
    if (text === "") return;
    const word = fold(text.slice(0, 20));
    const isYes = TRUE.has(word) || YES.has(word);
    if (isYes || FALSE.has(word) || NO.has(word) || word === "0") {
      // Beside NO, SI may be Slovenia.
      this.#hasYes ||= isYes && text !== "SI";
      this.#hasPlainFlag ||= FALSE.has(word) || word === "0" || (isYes && !/^[a-z]{1,2}$/.test(word));
    } else if (CODE.test(text)) this.#hasCode = true;
    else this.#hasOtherText = true;
  }

  /** Undefined for text that is just text. */
  read(text: string): Flag | undefined {
    this.learnFrom(text);
    const word = fold(text.slice(0, 20));
    if (FALSE.has(word) || word === "true") return { meaning: word === "true", isDoubtful: false };
    const isShort = /^[A-Za-z]{1,2}$/.test(text);
    if (isShort && !this.#hasPlainFlag && (this.#isNamedForCodes || this.#hasCode)) return undefined;
    const hasOthers = this.#hasCode || this.#hasOtherText;
    if (TRUE.has(word) || YES.has(word))
      return hasOthers || word === "1" ? undefined : { meaning: true, isDoubtful: false };
    if (!NO.has(word)) return undefined;
    const isShown = this.#hasPlainFlag || this.#hasYes;
    return { meaning: false, isDoubtful: !isShown && (hasOthers || /^(?:N[OEU]|F)$/.test(text)) };
  }
}
