// Calendars and reference rows are data, outside the fingerprint. Two files in two folders may still have different ones.
import type { Version } from "../../methodology/version.ts";
import type { Calendar } from "../../values/calendar.ts";
import { formatDay } from "../../values/dates.ts";
import type { Diagnostic } from "../../values/diagnostics.ts";

const DAYS_SHOWN = 5;
const REMEDY = "That can change results, though neither text shows it.";

function compareCalendars(before: Calendar | undefined, after: Calendar | undefined): string[] {
  if (!before || !after || before.name !== after.name) return [];
  const days = [...new Set([...before.exceptions.keys(), ...after.exceptions.keys()])]
    .filter((day) => before.covers(day) && after.covers(day) && before.isWorkingDay(day) !== after.isWorkingDay(day))
    .sort((a, b) => a - b);
  const listed = days.slice(0, DAYS_SHOWN).map(formatDay).join(", ") + (days.length > DAYS_SHOWN ? ", …" : "");
  return days.length > 0 ? [`the two sides' ${after.name} calendars disagree on ${listed}`] : [];
}

/** Other spellings decide which cell a formula sees, so one that is taken away or redirected is pointed out. */
function compareSpellings({ definition: before }: Version, { definition: after }: Version): string[] {
  return [...before.tables.values()].flatMap(({ name: table, columns }) =>
    columns.flatMap(({ name, aliases, valueAliases }) => {
      const later = after.tables.get(table)?.columns.find((column) => column.name === name);
      if (!later) return [];
      const lost = [
        ...aliases.filter((alias) => !later.aliases.includes(alias)),
        ...[...valueAliases.keys()].filter((alias) => later.valueAliases.get(alias) !== valueAliases.get(alias)),
      ];
      return lost.length > 0 ? `the two sides read "${lost.join('", "')}" differently in ${table}.${name}` : [];
    }),
  );
}

export function warnOfCompanions(before: Version, after: Version): Diagnostic[] {
  const references = [...before.reference].flatMap(([table, earlier]) => {
    const later = after.reference.get(table);
    const differs = later && Buffer.compare(earlier.bytes, later.bytes) !== 0;
    return differs ? `the reference rows of ${table} differ between ${earlier.path} and ${later.path}` : [];
  });
  const messages = [
    ...compareCalendars(before.calendar, after.calendar),
    ...references,
    ...compareSpellings(before, after),
  ];
  return messages.map((message) => ({ severity: "warning", message, remedy: REMEDY }));
}
