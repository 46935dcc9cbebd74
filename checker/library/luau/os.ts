export const OS = `
--- Clocks and calendar dates.
declare os: {
  --- A precise time in seconds from an arbitrary start, for measuring durations.
  clock: () -> number,
  --- Formats a time, by default the present. The format "*t" gives a table, and a leading "!" means UTC.
  date: ((format: "*t" | "!*t", time: number?) -> DateTypeResult)
    & ((format: string?, time: number?) -> string),
  --- The seconds between two times.
  difftime: (later: number, earlier: number) -> number,
  --- The seconds from the Unix epoch to a date, by default the present.
  time: (date: DateTypeArg?) -> number,
}`;

const CALENDAR_DAY = `--- The year in full.
  year: number,
  --- The month, from 1 to 12.
  month: number,
  --- The day of the month, from 1.
  day: number,`;

export const OS_TYPES: Readonly<Record<string, string>> = {
  DateTypeArg: `
--- A date as os.time takes it.
type DateTypeArg = {
  ${CALENDAR_DAY}
  --- The hour, by default 12.
  hour: number?,
  --- The minute, by default 0.
  min: number?,
  --- The second, by default 0.
  sec: number?,
  --- Whether daylight saving time applies.
  isdst: boolean?,
}`,

  DateTypeResult: `
--- A date as os.date returns it.
type DateTypeResult = {
  ${CALENDAR_DAY}
  --- The day of the week, from 1 for Sunday.
  wday: number,
  --- The day of the year, from 1.
  yday: number,
  --- The hour, from 0 to 23.
  hour: number,
  --- The minute, from 0 to 59.
  min: number,
  --- The second, from 0.
  sec: number,
  --- Whether daylight saving time applies.
  isdst: boolean,
}`,
};
