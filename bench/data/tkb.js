import { addDays, code, Random, times, weekdays, writeTable } from "./tools.js";

const LOTS_PER_PORTFOLIO = 100;

/** Most shares have a market price nearly every day, some on a day in three, and a few none at all. */
function makeShares(random, count) {
  return times(count, (index) => {
    const price = 10 ** random.between(-1, 4);
    const activity = random.chance(0.01) ? 0 : random.pick([0.98, 0.98, 0.98, 0.9, 0.3]);
    return { id: code("SH", index), price, activity, places: price < 10 ? 4 : random.pick([2, 2, 3]) };
  });
}

function* quotesOf(random, shares, days) {
  for (const day of days) {
    for (const share of shares) {
      share.price *= random.between(0.98, 1.02);
      const figure = () => (share.price * random.between(0.998, 1.002)).toFixed(share.places);
      const traded = random.chance(share.activity);
      const marketPrice = traded && random.chance(0.93) ? figure() : "";
      yield [day, share.id, "MOEX", "TQBR", marketPrice, traded ? figure() : "", traded ? random.whole(1, 1e6) : 0];
    }
  }
}

/** One position in a hundred is kept at two custodians. */
function* lotsOf(random, shares, count, date) {
  for (let portfolio = 0; portfolio < count / LOTS_PER_PORTFOLIO; portfolio++) {
    const held = new Set();
    while (held.size < LOTS_PER_PORTFOLIO - 1) held.add(random.pickPopular(shares));
    const lot = ({ id }, custodian) => [date, code("P", portfolio), id, custodian, random.whole(1, 50_000)];
    for (const share of held) yield lot(share, "NSD");
    yield lot(random.pick([...held]), "SPB");
  }
}

/** Russian shares, which clause 12 prices. The holdings are stated on `from`; quotes start 20 trading days earlier. */
export function generateTkb(folder, { shares: shareCount, lots, from, to = from }) {
  const random = new Random(12);
  const shares = makeShares(random, shareCount);
  const days = weekdays(addDays(from, -27), to);
  const instruments = shares.map(({ id }) => [id, "share", "RUB", "RU"]);
  writeTable(folder, "instruments", "id,kind,currency,issuer_country", instruments);
  const appraisals = days
    .filter((_, position) => position % 15 === 0)
    .flatMap((day) =>
      shares.filter(({ activity }) => activity < 0.95).map(({ id, price }) => [day, id, "expert", price.toFixed(2)]),
    );
  writeTable(folder, "appraisals", "date,id,kind,price", appraisals);
  writeTable(folder, "quotes", "date,id,source,board,market_price3,wap,volume", quotesOf(random, shares, days));
  const popular = random.shuffled(shares);
  writeTable(folder, "holdings", "date,portfolio,id,custodian,quantity", lotsOf(random, popular, lots, from));
}
