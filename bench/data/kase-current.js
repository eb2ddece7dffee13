import { addDays, code, couponsOf, moment, priceAtYield, Random, times, weekdays, writeTable } from "./tools.js";

export const KASE_DAY = "2024-02-21";
const SETTLEMENT_DAYS = [KASE_DAY, "2024-02-23", "2024-02-23", "2024-02-23"];
const BONDS_PER_GROUP = 50;
const TENGE_PER_DOLLAR = 450.25;
const OPENING = 11.5 * 3600;
const SESSION = 5.5 * 3600;

function makeBond(random, id, issuer, group) {
  const bond = {
    id,
    issuer,
    group,
    maturity: addDays(KASE_DAY, random.whole(60, 3650)),
    rate: random.whole(32, 64) / 4,
  };
  return { ...bond, price: priceAtYield(bond, KASE_DAY, 14 + ((group ?? 0) % 5) + random.between(-0.3, 0.3)) };
}

function instrumentRow({ id, issuer, group, maturity }) {
  if (!maturity) return [id, "share", "KZT", "corporate", "KZ", "", "", "", "", ""];
  return [id, "bond", "KZT", issuer, "KZ", 1000, maturity, "30/360", 2, group === undefined ? "" : code("G", group)];
}

/** method,price,amount,currency,settlement_date. About a third of the amounts are too small for a sample. */
function termsOf(random, security, markup, settlement) {
  const inDollars = !security.maturity && random.chance(0.03);
  const rate = inDollars ? TENGE_PER_DOLLAR : 1;
  const price = (security.price * markup * random.between(0.997, 1.003)) / rate;
  const amount = 10 ** random.between(5.7, 8.3) / rate;
  const method = random.chance(0.95) ? "auction" : "direct";
  return [method, price.toFixed(security.maturity ? 4 : 2), amount.toFixed(2), inDollars ? "USD" : "KZT", settlement];
}

/** A tenth of the deals are from the two weeks before the day, and price the bonds that are quiet on it. */
function* dealsOf(random, count, all, active) {
  const earlier = weekdays(addDays(KASE_DAY, -14), addDays(KASE_DAY, -1));
  const sessions = [...earlier.map((day) => [day, count / 10 / earlier.length]), [KASE_DAY, count * 0.9]];
  let ref = 10_000_000;
  for (const [day, deals] of sessions) {
    for (let deal = 0; deal < deals; deal++) {
      const security = day === KASE_DAY ? random.pickPopular(active) : random.pick(all);
      const terms = termsOf(random, security, 1, day === KASE_DAY ? random.pick(SETTLEMENT_DAYS) : day);
      yield [ref++, moment(day, OPENING + (SESSION * deal) / deals), security.id, ...terms];
    }
  }
}

function* ordersOf(random, count, active) {
  for (let order = 0; order < count; order++) {
    const placed = OPENING + (SESSION * order) / count;
    const removed = Math.min(placed + 10 ** random.between(1.5, 4.5), OPENING + SESSION);
    const [side, markup] = random.chance(0.5) ? ["buy", 0.995] : ["sell", 1.005];
    const security = random.pickPopular(active);
    const terms = termsOf(random, security, markup, random.pick(SETTLEMENT_DAYS));
    yield [50_000_000 + order, moment(KASE_DAY, placed), moment(KASE_DAY, removed), security.id, side, ...terms];
  }
}

function writeRates(folder) {
  const settings = Object.entries({ timeorders: 30, max_deals_orders: 5, mrp_volume: 1000, period: 14, q: 3 });
  const settingRows = settings.map(([name, value]) => [name, "2024-01-01", value]);
  writeTable(folder, "settings", "name,from,value", settingRows);
  writeTable(folder, "fx", "date,source,currency,rate", [[KASE_DAY, "KASE", "USD", TENGE_PER_DOLLAR]]);
  writeTable(folder, "repo_rates", "date,settlement_date,rate", [[KASE_DAY, "2024-02-23", 14.25]]);
  writeTable(folder, "ns_curve", "date,b0,b1,b2,tau", [[KASE_DAY, 0.109862, 0.030039, 0.004868, 1.4]]);
}

/** Two fifths of the instruments are corporate bonds in Z-spread groups, 4 % government bonds, and the rest shares. */
export function generateKaseCurrent(folder, { instruments, dealsAndOrders }) {
  const random = new Random(2020);
  const corporate = times(instruments * 0.4, (index) =>
    makeBond(random, code("CB", index), "corporate", Math.floor(index / BONDS_PER_GROUP)),
  );
  const government = times(instruments * 0.04, (index) => makeBond(random, code("GB", index), "government"));
  const shares = times(instruments * 0.56, (index) => ({ id: code("SH", index), price: 10 ** random.between(2, 4.5) }));
  const all = [...corporate, ...government, ...shares];
  const active = random.shuffled(all.filter(({ maturity }) => random.chance(maturity ? 0.5 : 0.9)));
  const terms = "method,price,amount,currency,settlement_date";
  const header = "id,kind,currency,issuer_type,issuer_country,face,maturity,day_count,coupons_per_year,bond_group";
  writeTable(folder, "instruments", header, all.map(instrumentRow));
  const coupons = [...corporate, ...government].flatMap((bond) => couponsOf(bond, addDays(KASE_DAY, -14)));
  writeTable(folder, "cashflows", "id,start,date,rate,coupon,principal", coupons);
  writeTable(folder, "deals", `ref,time,id,${terms}`, dealsOf(random, dealsAndOrders * 0.3, all, active));
  writeTable(folder, "orders", `ref,time,removed,id,side,${terms}`, ordersOf(random, dealsAndOrders * 0.7, active));
  const yesterday = addDays(KASE_DAY, -1);
  const previous = all.map(({ id, price, maturity }) => [yesterday, id, price.toFixed(4), maturity ? "" : "KZT"]);
  writeTable(folder, "previous", "date,id,price,currency", previous);
  writeRates(folder);
}
