// The signs that people write for currencies, where `Intl` has others or none.

/** Signs that one currency alone has. They are known without `Intl`. */
// prettier-ignore
export const SOLE_SIGNS: Readonly<Record<string, string>> = {
  '€': 'EUR', '₹': 'INR', '₽': 'RUB', '₺': 'TRY', '₴': 'UAH', '₪': 'ILS', '₫': 'VND', '₦': 'NGN', '฿': 'THB', US$: 'USD',
};

/** The commonest uses of signs that currencies share. With `as`, they too are known without `Intl`. */
export const SHARED_SIGNS: Readonly<Record<string, string>> = {
  $: 'ARS AUD CAD CLP COP HKD MXN NZD SGD TWD USD',
  '£': 'GBP',
  '¥': 'CNY JPY',
  '₩': 'KRW',
  R$: 'BRL',
  kr: 'DKK ISK NOK SEK',
};

/** Everyday symbols that English `Intl` lacks, or gives to only some of the currencies that use them. */
// prettier-ignore
export const EVERYDAY: Readonly<Record<string, string>> = {
  AU$: 'AUD', C$: 'CAD', S$: 'SGD', Bs: 'VES', RMB: 'CNY', '円': 'JPY', 'kr.': 'DKK ISK NOK SEK',
  Rs: 'INR LKR MUR NPR PKR SCR', 'Rs.': 'INR LKR MUR NPR PKR SCR', 'Fr.': 'CHF XAF XOF XPF',
};

/**
 * What a currency is called at home: the languages that mean its country when a locale names none, and its signs, in
 * lower case and without a closing point. Abroad many of them mean something else, so `as` or the locale must name it.
 */
const LOCAL_SIGNS: Readonly<Record<string, readonly [languages: string, signs: string]>> = {
  AED: ['', 'د.إ درهم dh dhs'],
  ALL: ['sq', 'lek lekë leke'],
  AMD: ['hy', 'դր դրամ драм'],
  AZN: ['az', 'man manat ман'],
  BAM: ['bs', 'км'],
  BDT: ['bn', 'tk taka টাকা'],
  BGN: ['bg', 'лв лев лева lv'],
  BHD: ['', 'د.ب bd'],
  BOB: ['', 'bs'],
  BRL: ['pt', 'real reais'],
  BYN: ['be', 'br р руб бел.руб рубль рубля рублей'],
  CHF: ['', 'fr sfr franken'],
  CNY: ['zh', '元 块'],
  CZK: ['cs', 'kč kc korun koruny'],
  DKK: ['da', 'dkr kroner'],
  DOP: ['', 'rd$'],
  DZD: ['', 'د.ج دج da'],
  EGP: ['', 'ج.م جنيه le l.e'],
  ETB: ['am', 'br birr ብር'],
  EUR: ['', 'eura eurot euroa eurų евро ευρώ'],
  GEL: ['ka', 'ლ ლარი'],
  HKD: ['', '元'],
  HRK: ['hr', 'kn kuna kune'],
  HUF: ['hu', 'ft forint'],
  IDR: ['id', 'rp rupiah'],
  ILS: ['he', 'nis ש"ח ש״ח שח'],
  INR: ['hi', 'rs रु रू रुपये'],
  IQD: ['', 'د.ع'],
  IRR: ['fa', 'ریال ريال'],
  JOD: ['', 'د.أ د.ا jd'],
  KES: ['', 'ksh kshs'],
  KGS: ['ky', 'сом'],
  KRW: ['ko', '원'],
  KWD: ['', 'د.ك kd'],
  KZT: ['kk', 'тг тнг тенге теңге'],
  LBP: ['', 'ل.ل'],
  LKR: ['si', 'rs රු'],
  MAD: ['', 'د.م درهم dh dhs'],
  MDL: ['', 'lei leu лей'],
  MKD: ['mk', 'ден денари den'],
  MNT: ['mn', 'төг төгрөг'],
  MYR: ['ms', 'rm'],
  NOK: ['nb nn no', 'nkr kroner'],
  NPR: ['ne', 'rs रु रू'],
  OMR: ['', 'ر.ع'],
  PEN: ['', 's/ soles'],
  PKR: ['ur', 'rs روپے'],
  PLN: ['pl', 'zł zl złoty złote złotych'],
  QAR: ['', 'ر.ق qr'],
  RON: ['ro', 'lei leu'],
  RSD: ['sr', 'din dinara дин динара рсд'],
  RUB: ['ru', 'р руб рубль рубля рублей rur p'],
  SAR: ['', 'ر.س ريال sr'],
  SEK: ['sv', 'skr kronor'],
  THB: ['th', 'บาท baht'],
  TND: ['', 'د.ت dt'],
  TRY: ['tr', 'tl lira'],
  TWD: ['', 'nt 元'],
  TZS: ['sw', 'tsh'],
  UAH: ['uk', 'грн гривня гривні гривень'],
  UGX: ['', 'ush'],
  UZS: ['uz', "soʻm so'm so’m сум сўм"],
  VND: ['vi', 'đ vnđ đồng'],
};

/** Whether a label is one of the local signs of a currency. */
export function isLocalSign(label: string, code: string): boolean {
  return (
    Object.hasOwn(LOCAL_SIGNS, code) && LOCAL_SIGNS[code][1].split(' ').includes(label.toLowerCase().replace(/\.$/, ''))
  );
}

/** The currencies with local signs that a locale names. A code of ISO 4217 starts with that of its country. */
export function currenciesAt(language: string, region: string | undefined): string[] {
  return Object.keys(LOCAL_SIGNS).filter((code) =>
    region ? code.startsWith(region) : LOCAL_SIGNS[code][0].split(' ').includes(language),
  );
}
