import { UNITS } from "../code-lists.js";
import { mustBe } from "./field.js";
import { code } from "./values.js";

export const PIECE = "H87";

const NAMES_BY_CODE = {
  [PIECE]: "piece pieces pc pcs",
  C62: "unit units",
  EA: "each",
  LS: "lump-sum",
  SET: "sets",
  PR: "pair pairs",
  XBX: "box boxes",
  XPK: "pack packs",
  XPX: "pallet pallets",
  MIN: "minute minutes",
  HUR: "hour hours h",
  DAY: "days",
  WEE: "week weeks",
  MON: "month months",
  ANN: "year years",
  GRM: "gram grams g",
  KGM: "kilogram kilograms kg",
  TNE: "tonne tonnes t",
  MMT: "mm",
  CMT: "cm",
  MTR: "metre metres meter meters m",
  KMT: "km",
  MTK: "m2 m²",
  MTQ: "m3 m³",
  MLT: "ml",
  LTR: "litre litres liter liters l",
  KWH: "kwh",
  P1: "percent %",
};

const CODES_BY_NAME = Object.fromEntries(
  Object.entries(NAMES_BY_CODE).flatMap(([named, names]) => names.split(" ").map((name) => [name, named])),
);

const EXPECTED = 'a code of UN/ECE Recommendation 20, such as "HUR", or a name such as "piece", "hour" or "kg"';
const anyCase = code("BR-CL-23", EXPECTED, UNITS, CODES_BY_NAME);

/** A code counts only in capitals: "Stk" is pieces to a German, but STK is sticks of cigarettes. */
export const unit: typeof anyCase = {
  read(value, path, reading) {
    const read = anyCase.read(value, path, reading);
    const typed = String(reading.asCell(value)?.text ?? value).trim();
    if (read === undefined || typed === read || Object.values(CODES_BY_NAME).includes(read)) return read;
    return mustBe(EXPECTED, value, path, reading, "BR-CL-23");
  },
};
