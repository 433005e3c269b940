import SharedBig from "big.js";

export type Decimal = SharedBig;

/** One of our own, so that nobody else's settings reach it. */
export const decimal = SharedBig();
// A quotient is rounded once, straight to cents. Halves go away from zero, so a credit note mirrors its invoice.
decimal.DP = 2;
decimal.RM = SharedBig.roundHalfUp;

export const ZERO = decimal(0);

export const centsOfQuotient = (dividend: Decimal, divisor: Decimal | number) => dividend.div(divisor);
export const percentOf = (base: Decimal, percent: Decimal) => centsOfQuotient(base.times(percent), 100);
export const sum = (amounts: readonly Decimal[]) => amounts.reduce((total, amount) => total.plus(amount), ZERO);
export const isInCents = (amount: Decimal) => amount.c.length - amount.e - 1 <= 2;

/** As XML Schema writes one. */
export const parseDecimal = (text: string) =>
  /^[-+]?(?:\d{1,30}(?:\.\d{0,30})?|\.\d{1,30})$/.test(text) ? decimal(text.replace("+", "")) : undefined;

export const money = (amount: Decimal) => (amount.eq(0) ? ZERO : amount).toFixed(isInCents(amount) ? 2 : undefined);

/** A double holds this many digits faithfully. */
export const FAITHFUL_DIGITS = 15;

export const forTemplate = (amount: Decimal) =>
  amount.c.length > FAITHFUL_DIGITS ? amount.toFixed() : amount.toNumber() || 0;
