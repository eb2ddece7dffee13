import {
  addDays,
  code,
  couponsOf,
  daysBetween,
  moment,
  priceAtYield,
  Random,
  times,
  weekdays,
  writeTable,
} from "./tools.js";

const OPENING = 11.5 * 3600;
const SESSION = 5 * 3600;
const DAILY = { governmentDeals: 8, shareDeals: 200, orders: 800 };

/** Enough scatter about a rising curve for the cubic to drop some deals. */
function governmentYield(random, bond, day) {
  const years = daysBetween(day, bond.maturity) / 365;
  return 2.5 + 3.5 * (1 - Math.exp(-years / 4)) + random.between(-0.4, 0.4) * (random.chance(0.05) ? 4 : 1);
}

function* dealsOf(random, days, government, shares) {
  let ref = 1;
  for (const day of days) {
    const alive = government.filter(({ maturity }) => maturity > day);
    const count = DAILY.governmentDeals + DAILY.shareDeals;
    for (let deal = 0; deal < count; deal++) {
      const security = deal < DAILY.governmentDeals ? random.pick(alive) : random.pickPopular(shares);
      const figures = security.maturity
        ? ["", governmentYield(random, security, day).toFixed(2)]
        : [(security.price * random.between(0.98, 1.02)).toFixed(2), ""];
      const members = [code("M", random.whole(0, 15)), code("M", random.whole(16, 30))];
      const time = moment(day, OPENING + (SESSION * deal) / count);
      yield [ref++, time, security.id, "auction", ...figures, random.whole(100, 90_000) * 1000, ...members];
    }
  }
}

function* ordersOf(random, days, securities) {
  let ref = 1;
  for (const day of days) {
    for (let order = 0; order < DAILY.orders; order++) {
      const placed = OPENING + (SESSION * order) / DAILY.orders;
      const stood = [moment(day, placed), moment(day, placed + 10 ** random.between(2.5, 4.2))];
      const { id, price } = random.pick(securities);
      const figures = [(price * random.between(0.97, 1)).toFixed(2), random.whole(1000, 30_000) * 1000];
      yield [ref++, ...stood, id, random.pick(["buy", "sell"]), "auction", ...figures];
    }
  }
}

/** 100 government bonds on the curve, 250 corporate bonds and 150 shares, with trading from 100 days before `from`. */
export function generateKase2011(folder, { from, to }) {
  const random = new Random(2011);
  const days = weekdays(addDays(from, -100), to);
  const bonds = (count, prefix, issuer) =>
    times(count, (index) => {
      const bond = { maturity: addDays(from, random.whole(100, 4000)), rate: random.whole(16, 36) / 4 };
      return { ...bond, id: code(prefix, index), issuer, price: priceAtYield(bond, from, 8) };
    });
  const government = bonds(100, "GB", "government");
  const corporate = bonds(250, "CB", "corporate");
  const shares = times(150, (index) => ({ id: code("SH", index), price: 10 ** random.between(2, 4.5) }));
  const instruments = [
    ...[...government, ...corporate].map(({ id, issuer, maturity }) => [
      id,
      "bond",
      issuer,
      1000,
      maturity,
      "30/360",
      2,
    ]),
    ...shares.map(({ id }) => [id, "share", "corporate", "", "", "", ""]),
  ].map((row) => [...row, "KZT", "KZ"]);
  const header = "id,kind,issuer_type,face,maturity,day_count,coupons_per_year,currency,issuer_country";
  writeTable(folder, "instruments", header, instruments);
  const coupons = [...government, ...corporate].flatMap((bond) => couponsOf(bond, days[0]));
  writeTable(folder, "cashflows", "id,start,date,rate,coupon,principal", coupons);
  const deals = dealsOf(random, days, government, shares);
  writeTable(folder, "deals", "ref,time,id,method,price,yield,amount,buyer,seller", deals);
  const orders = ordersOf(random, days, [...corporate, ...shares]);
  writeTable(folder, "orders", "ref,time,removed,id,side,method,price,amount", orders);
  writeTable(folder, "settings", "name,from,value", [["base_period", days[0], 80]]);
  const segments = [
    [days[0], 0, 1100, 1],
    [days[0], 900, "", 3],
  ];
  writeTable(folder, "curve_segments", "from,lower,upper,degree", segments);
}
