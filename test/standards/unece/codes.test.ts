import {
  defineBaseUnit,
  defineUnit,
  InvalidArgumentError,
  LimitExceededError,
  Quantity,
  quantity,
  RationalNumber,
  unit,
  UnitsError,
  UnknownUnitError,
} from 'exact-units';
import { fromUnece, toUnece } from 'exact-units/unece';
import { describe, expect, test } from 'vitest';
import { CODES, SYNONYMS } from '../../../src/standards/unece/table.js';
import { UNSIZED } from '../../../src/standards/unece/unsized.js';
import { FACTORS } from './factors.js';

const words = (text: string) => text.trim().split(/\s+/);
const pairs = (text: string) => words(text).map((pair) => pair.split('=') as [string, string]);

const written = pairs(Object.values(CODES).join(' '));
const synonyms = pairs(SYNONYMS);

function errorOf(call: () => unknown): UnknownUnitError {
  try {
    call();
  } catch (error) {
    return error as UnknownUnitError;
  }
  throw new Error('Nothing was thrown.');
}

describe('the tables', () => {
  test('hold each of the 1,756 current codes once', () => {
    const sized = [...written, ...synonyms].map(([code]) => code).filter((code) => !/^X..$/.test(code));
    expect([sized.length, words(UNSIZED).length]).toEqual([1492, 264]);
    expect(new Set([...sized, ...words(UNSIZED)]).size).toBe(1756);
  });

  test('every code comes back from its unit, which prints as the table spells it', () => {
    for (const [code, text] of written) {
      expect(fromUnece(code).symbol, code).toBe(text);
      expect(toUnece(fromUnece(code)), text).toBe(code);
    }
  });

  test('every synonym comes back as a code of the same unit', () => {
    for (const [code, main] of synonyms) {
      expect(toUnece(fromUnece(code)), code).toBe(main);
      expect(fromUnece(code), code).toEqual(fromUnece(main));
    }
  });
});

describe('sizes', () => {
  const published = FACTORS.trim()
    .split(/\s+(?=\S+:)/)
    .map((line) => line.split(':') as [string, string]);

  test.each(published)('the published factors in %s', (target, figures) => {
    for (const [code, figure] of pairs(figures)) {
      const size = fromUnece(code).amount(1).to(target).amount.toNumber();
      const [digits, exponent = '0'] = figure.split('e');
      const rounded = digits.replace('.', '').replace(/^0+/, '').length > 3;
      // Some figures were rounded twice, so a little over half a place is allowed.
      const slack = rounded ? 0.6 * 10 ** (Number(exponent) - (digits.split('.')[1]?.length ?? 0)) : 0;
      expect(Math.abs(size - Number(figure)), code).toBeLessThanOrEqual(Math.max(slack, size * 1e-9));
    }
  });

  const rows = (text: string) => text.trim().split(/\s*[;\n]\s*/);
  function expectSize(row: string) {
    const [code, figure, target] = words(row) as [string, string, string];
    expect(fromUnece(code).amount(1).to(target).amount.toString()).toBe(new RationalNumber(figure).toString());
  }

  test.each(
    rows(`
      APZ 31.1034768 g; DRI 1.7718451953125 g; SCR 1.2959782 g; ACR 4046.8564224 m^2; F49 5.0292 m; GLI 4.54609 L
      H49 1/360000 m/s; H66 1/31557600000 m/s; H67 1/3600000 m/s; H76 1 kg/m; H85 1/604800 1/s; C94 1/60 1/s
      J32 1e-7 Pa*s; J58 159.11315 L/min; K32 0.1420653125 L/d; K34 0.1420653125 L/min; L21 1e-9 1; M22 1/6000 m/s
      N55 1055.05585262 W/in^2; M45 1/360 rev/s^2; P71 1/3600000 Sv/s; P72 1/3600000000 Sv/s
      P73 1/3600000000000 Sv/s; TPI 10000/254 1/m; 80 4.4482216152605 N/in^2; WCD 128 ft^3; RPM 6 deg/s`),
  )('%s, by its name and not its published factor', expectSize);

  test.each(
    rows(`
      H87 1 each; EA 1 each; C62 1 each; DPR 24 each; TPR 20 each; T3 1000 each; HIU 100 IU; MIU 1e6 IU
      2P 8000 bit; 4L 8e6 bit; E34 8e9 bit; E63 8388608 bit; B30 1073741824 bit; E84 1e12 bit/s; E58 1e18 bit/s
      B4 163.65924 L; BFT 144 in^3; MBF 144000 in^3; FC 1000 ft^3; HH 100 ft^3; HMQ 1e6 m^3; WG 231 in^3
      DAD 864000 s; QAN 7889400 s; SAN 15778800 s; KWY 8766 kWh; C79 3.6e6 VA*s; K3 3.6e6 var*s; MAH 3.6e9 var*s
      LK 0.201168 m; LM 1 m; LF 0.3048 m; KWN 3.6 MJ/Nm3; MQD 86400 m^3*s; A47 1e-7 kg/m; M9 1000 Btu/ft^3`),
  )('%s, which has no published factor', expectSize);

  test('CEL and FAH are scales, and a degree in a product is a step', () => {
    expect(`${fromUnece('CEL').amount(100).to(fromUnece('FAH'))}`).toBe('212 degF');
    expect(`${fromUnece('J23').amount(9).to('K/h')}`).toBe('5 K/h');
  });
});

describe('fromUnece', () => {
  test.each(
    pairs('KGM=kg MTQ=m^3 KWH=kWh CEL=degC H87=each DZN=dozen LTR=L KMH=km/h H18=ha NM3=Nm3 K3=kvarh X1=chain'),
  )("%s is the catalogue's %s", (code, symbol) => expect(fromUnece(code)).toEqual(unit(symbol)));

  test('refuses each code without a size by name, and suggests no other', () => {
    for (const code of [...words(UNSIZED), 'XBX', 'XPX', 'X1A']) {
      const error = errorOf(() => fromUnece(code));
      expect(error, code).toBeInstanceOf(UnknownUnitError);
      expect(error.message).toContain(`units: { '${code}': yourUnit }`);
      expect(error.suggestions).toEqual([]);
    }
  });

  test.each(
    pairs(`
      KG=KGM kg=KGM Kg=KGM kgm=KGM kgs=KGM LB=LBR lbs=LBR ML=MLT mL=MLT MG=MGM Mg=2U MM=MMT M3=MTQ m³=MTQ m^3=MTQ
      PCS=H87 pc=H87 kw=KWT kW=KWT kWh=KWH kwh=KWH mAh=E09 mah=E09 km/h=KMH ha=H18 HAR=H18 KTM=KMT h87=H87 %=P1
      PT=PTL T=TNE H=HUR`),
  )('for %s suggests %s', (text, code) => {
    const error = errorOf(() => fromUnece(text));
    expect(error).toBeInstanceOf(UnknownUnitError);
    expect(error.suggestions).toEqual([code]);
    expect(error.message).toContain(`Did you mean ${code}?`);
  });

  test('suggests a code without the spaces around it', () => {
    expect(errorOf(() => fromUnece(' KGM\n')).suggestions).toEqual(['KGM']);
  });

  test.each([...words('KGN LTS MT TON GAL gm gb pal mts mil qtl 1 100 B37 m^100 __proto__ constructor toString'), ''])(
    'for "%s" suggests nothing',
    (text) => {
      const error = errorOf(() => fromUnece(text));
      expect(error).toBeInstanceOf(UnknownUnitError);
      expect(error.suggestions).toEqual([]);
    },
  );
});

describe('toUnece', () => {
  test.each(
    pairs(`
      lb=LBR L=LTR km/h=KMH kph=KMH mph=HM mi/h=HM nmi/h=KNT kW*h=KWH 1000*Wh=KWH cc=CMQ 1000*mL=LTR 1000*kg=TNE
      hm^2=H18 lbf/in^2=PS daN/cm^2=BAR at=E42 inWC=F78 gal/min=G2 LPM=L2 µg=MC 12*each=DZN 100*ft^3=HH Mbit/s=E20
      kJ/L=JM V/A=OHM V*s=WEB dPa*s=89 rev/min=RPM Dth/h=E16 J/(K*kg)=B11 1=Q26`),
  )('%s is %s', (text, code) => expect(toUnece(text)).toBe(code));

  test.each(
    pairs(`
      kW=KWT kVA=KVA kvar=KVR kV*A=KVA 1000*W=KWT 1000*VA=KVA 1000*var=KVR kVA*h=C79 kvar*h=K3 J=JOU N*m=NU m*N=NU
      ft*lbf=85 lbf*ft=M92 Gy=A95 mJ/g=J2 ppm=59 ug/g=NA mm^3/L=H65 1/in=Q24 dpi=E39 kat=KAT mmol/ms=E95
      degC=CEL degF=FAH K=KEL deltaC=KEL deltaF=A48 deltaC/h=H12 K/h=F10`),
  )('%s keeps its meaning as %s', (text, code) => expect(toUnece(text)).toBe(code));

  test.each(words('GVA Gvar VAh varh mOsm/L Osm m^2/s^2 L/m^2 L/km mmHg kgf px mEq GBq/h Sm3/min'))(
    'refuses %s by name',
    (text) => {
      expect(() => toUnece(text)).toThrow(InvalidArgumentError);
      expect(() => toUnece(text)).toThrow(`"${text}"`);
    },
  );

  test("refuses a user's unit, even with the size or the symbol of a coded one", () => {
    const own = [
      defineUnit('box', quantity(12, 'each')),
      defineUnit('cup', quantity(250, 'mL')),
      defineBaseUnit('kg'),
      new Quantity(1, 'dozen').unit,
    ];
    for (const each of own) expect(() => toUnece(each), each.symbol).toThrow(InvalidArgumentError);
  });
});

describe('the option units', () => {
  const box = defineUnit('box', quantity(12, 'each'));
  const lumpSum = defineBaseUnit('lump sum');

  test('serves both directions', () => {
    const options = { units: { XBX: box, LS: lumpSum, B37: unit('kgf') } };
    expect(`${fromUnece('XBX', options).amount(3).to('each')}`).toBe('36 each');
    expect(fromUnece('LS', options)).toEqual(lumpSum);
    expect([box, lumpSum, 'kp', 'dozen', 'kg'].map((each) => toUnece(each, options))).toEqual(
      words('XBX LS B37 DZN KGM'),
    );
  });

  test("wins over the standard's codes", () => {
    expect(fromUnece('C62', { units: { C62: unit('1') } }).symbol).toBe('1');
    expect(toUnece('each', { units: { EA: unit('each') } })).toBe('EA');
  });

  test('keeps a code that it has redefined from being written for its old unit', () => {
    expect(toUnece('L', { units: { LTR: box } })).toBe('DMQ');
    expect(() => toUnece('kg', { units: { KGM: box } })).toThrow(InvalidArgumentError);
  });

  test('lasts for one call', () => {
    toUnece(fromUnece('XBX', { units: { XBX: box } }), { units: { XBX: box } });
    expect(() => fromUnece('XBX')).toThrow(UnknownUnitError);
    expect(() => toUnece(box)).toThrow(InvalidArgumentError);
  });

  test('has no inherited codes', () => {
    expect(() => fromUnece('__proto__', { units: {} })).toThrow(UnknownUnitError);
    expect(() => fromUnece('valueOf', { units: {} })).toThrow(UnknownUnitError);
  });
});

describe('wrong arguments', () => {
  test.each([[undefined], [null], [59], [{}], [['KGM']], [Symbol('KGM')], [quantity(1, 'kg')]])('%o', (value) => {
    expect(() => fromUnece(value as never)).toThrow(InvalidArgumentError);
    expect(() => toUnece(value as never)).toThrow(UnitsError);
  });

  test.each([
    [null],
    ['units'],
    [{ unit: {} }],
    [{ XBX: unit('kg') }],
    [{ units: null }],
    [{ units: 'kg' }],
    [{ units: unit('kg') }],
    [{ units: [unit('kg')] }],
    [{ units: new Map([['XBX', unit('kg')]]) }],
    [{ units: { XBX: 'kg' } }],
    [{ units: { XBX: null } }],
    [{ units: { XBX: quantity(12, 'each') } }],
  ])('options %#', (options) => {
    expect(() => fromUnece('KGM', options as never)).toThrow(InvalidArgumentError);
    expect(() => toUnece('kg', options as never)).toThrow(InvalidArgumentError);
  });

  test('a long code', () => {
    expect(() => fromUnece('K'.repeat(1001))).toThrow(LimitExceededError);
  });
});

test('the piece and the unit of Recommendation 21 are counts, as Peppol uses them', () => {
  expect(['XPP', 'XUN'].map((code) => toUnece(fromUnece(code)))).toEqual(['H87', 'H87']);
});
