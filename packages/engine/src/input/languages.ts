// How likely each character is in the languages that code pages were made for.
import { decodeAs } from "@fulgur/api";

export interface Language {
  readonly encoding: string;
  /** Its letters stand among ASCII ones. Those of other scripts make whole words. */
  readonly isLatin: boolean;
  /** Of files that are not UTF-8, roughly. */
  readonly share: number;
  /** Among the characters past ASCII. Undefined for one that is not its own. */
  chanceOf(character: string): number | undefined;
}

type Alphabet = readonly [letters: string, shares: Readonly<Record<string, number>>];

const WESTERN = { "windows-1252": 0.3 };

/** The letters past ASCII, the commonest first, and the share of each encoding. The first is for names of any origin. */
const ALPHABETS: readonly Alphabet[] = [
  ["éüäóöáíãçèàñßåøúêæõôâîùòûìëïœ", WESTERN],
  ["üäöß", WESTERN],
  ["éèàêçôîâùûëïœ", WESTERN],
  ["óáíéñúü", WESTERN],
  ["ãçáéíóêõúâàô", WESTERN],
  ["èàùòéìóíçúï", WESTERN],
  ["åäøöæé", WESTERN],
  ["ðáíóþæöúéý", { "windows-1252": 0.01 }],
  ["łęąóżśćńź", { "windows-1250": 0.05, "iso-8859-2": 0.01 }],
  ["íáěýčřžéšůúňťďľôäó", { "windows-1250": 0.03, "iso-8859-2": 0.005 }],
  ["áéóöőíüúű", { "windows-1250": 0.02 }],
  ["čšžćđ", { "windows-1250": 0.01 }],
  ["ăţîşâ", { "windows-1250": 0.01 }],
  ["ıüşçğöİâ", { "windows-1254": 0.03 }],
  ["āšėīēųžąįūčņęļķģ", { "windows-1257": 0.005 }],
  ["оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфіёъїєјњљћ", { "windows-1251": 0.1, "koi8-r": 0.005, "iso-8859-5": 0.001 }],
  ["αοτεινρσκηπμυλςίόάέδγήωχθύφώβξζψϊ", { "windows-1253": 0.02, "iso-8859-7": 0.005 }],
  ["יוהלארתבמשנםדעקחפכסןגטצזךףץ", { "windows-1255": 0.02 }],
  ["اليمونرتبةعدسفهكقأحجطشصىخإضزذثغئءظؤآ", { "windows-1256": 0.01, "iso-8859-6": 0.001 }],
  ["านรอกเง่มย้ัวดิลีทสตะบคหปจพแชขไุใ็ื์ูำโึถผซศธณษญภฐฟฉฝฮๆฤฎฏฒฬฑฆฌ๊๋ฯ฿", { "windows-874": 0.02 }],
];

function writtenIn([letters, shares]: Alphabet): Language[] {
  // Zipf's law, flattened at the top.
  const weights = Array.from(letters, (_letter, rank) => 1 / (rank + 3));
  const total = weights.reduce((sum, weight) => sum + weight);
  const chances = new Map(weights.map((weight, rank) => [letters[rank], weight / total]));
  const chanceOf = (character: string) => chances.get(character) ?? chances.get(character.toLowerCase());
  const isLatin = /\p{Script=Latin}/u.test(letters);
  return Object.entries(shares).map(([encoding, share]) => ({ encoding, share, isLatin, chanceOf }));
}

/** The characters of the two-byte codes from `first` to `last`. Each standard keeps its everyday ones together. */
function zone(encoding: string, first: number, last: number): string {
  const bytes: number[] = [];
  for (let code = first; code <= last; code++) {
    const trail = code & 0xff;
    if (trail < 0xff && (trail > 0xa0 || (encoding === "big5" && trail >= 0x40 && trail < 0x7f)))
      bytes.push(code >> 8, trail);
  }
  return decodeAs(Uint8Array.from(bytes), encoding);
}

const FREQUENT_HANGUL =
  "가각간감값같개거것게격결경계고공과관교구국그금기김나내년는니다단당대도동되된드들등라래러로료록른를름리마만매면명모목무문미민" +
  "박반받방배번법변보본부분비사산상서선설성세소수스습시식신실아안액야약어업없에여연영예오와요용우운울원월위유으은을음의이인일입있" +
  "자작장재적전점정제조종주준중지진차청체총최출치터트파표품하한할함합해행현형호화확회";
const EAST_ASIAN_PUNCTUATION = "\u3000、。，．・：；？！「」『』（）ー～";

/** Each group is the share of text that it makes up, and its characters. */
function eastAsian(encoding: string, share: number, ...groups: [part: number, characters: string][]): Language {
  const chances = new Map<string, number>();
  for (const [part, characters] of groups) {
    for (const character of characters)
      chances.set(character, (chances.get(character) ?? 0) + part / characters.length);
  }
  const chanceOf = (character: string) =>
    chances.get(character) ?? (/[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff5e]/.test(character) ? 2e-6 : undefined);
  return { encoding, share, isLatin: false, chanceOf };
}

export function listLanguages(): Language[] {
  const punctuation: [number, string] = [0.08, EAST_ASIAN_PUNCTUATION];
  const japanese: [number, string][] = [
    punctuation,
    [0.45, zone("euc-jp", 0xa4a1, 0xa4f3) + zone("euc-jp", 0xa5a1, 0xa5f6)],
    [0.45, zone("euc-jp", 0xb0a1, 0xcfd3)],
  ];
  return [
    ...ALPHABETS.flatMap(writtenIn),
    eastAsian("shift_jis", 0.2, ...japanese),
    eastAsian("euc-jp", 0.01, ...japanese),
    eastAsian("gb18030", 0.2, punctuation, [0.9, zone("gb18030", 0xb0a1, 0xd7f9)]),
    // Big5 is in the order of strokes, and simple characters are the commoner.
    eastAsian("big5", 0.05, punctuation, [0.6, zone("big5", 0xa440, 0xc67e)], [0.3, zone("big5", 0xa440, 0xabfe)]),
    eastAsian("euc-kr", 0.05, [0.75, FREQUENT_HANGUL], [0.25, zone("euc-kr", 0xb0a1, 0xc8fe)]),
  ];
}
