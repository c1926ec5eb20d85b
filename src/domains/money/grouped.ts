// One mark and three digits, as in `25.000`: three decimal places, or a group of thousands?

/**
 * The currencies whose prices are whole: those that ISO 4217 or CLDR gives no places, and those whose minor unit
 * inflation has put out of use. Those with three places in ISO 4217 are left out, as `formatMoney` writes all three.
 */
const WHOLE = `
  AFN ALL AMD ARS BIF CDF CLP COP CRC DJF GNF GYD HUF IDR IRR ISK JPY KHR KMF KPW KRW KZT LAK LBP MGA MMK MNT MUR NGN PKR
  PYG RSD RWF SLL SOS SYP TWD TZS UGX UYI UZS VND VUV XAF XOF XPF YER`;

/** Those whose minor unit has left the till, though a tariff for a litre or a kilowatt-hour still shows it. */
const WHOLE_IN_CASH = 'CZK NOK RUB SEK UAH';

/** Whether three places are less likely than a group in a currency. `perUnit` is for a price such as `1.234 kr/kWh`. */
export function lacksMinorUnit(code: string, perUnit: boolean): boolean {
  return /^[A-Z]{3}$/.test(code) && (WHOLE.includes(code) || (!perUnit && WHOLE_IN_CASH.includes(code)));
}

/** Whether digits would be a well-formed group of thousands, if their mark were the one that groups. */
export function looksGrouped(digits: string): boolean {
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
}
