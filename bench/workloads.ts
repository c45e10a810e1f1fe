import {
  airports,
  columns,
  earthquakes,
  events,
  flights,
  movies,
  type Flight,
  type Movie,
  type Quake,
} from './data.js';
import { nestedRule, rules } from './rules.js';
import { overDocument, overEach, type Workload } from './workload.js';

const quakes = earthquakes.features;
const fewEvents = events.filter((_, i) => i % 66 === 0);

const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const twoDigits = (number: number): string => (number < 10 ? `0${number}` : `${number}`);
const byTitle = (rows: Movie[]): Movie[] =>
  rows.toSorted((a, b) => (a.Title < b.Title ? -1 : a.Title > b.Title ? 1 : 0));

export const WORKLOADS: readonly Workload[] = [
  overDocument('filter on constants', flights, flights.length, {
    formula: '[?delay > 30 && origin == "LAX"]',
    jmespath: "[?delay > `30` && origin == 'LAX']",
    jsonata: '$[delay > 30 and origin = "LAX"]',
    cel: 'delay > 30.0 && origin == "LAX"',
    logic: { and: [{ '>': [{ var: 'delay' }, 30] }, { '===': [{ var: 'origin' }, 'LAX'] }] },
    plain: (rows: Flight[]) => rows.filter((row) => row.delay > 30 && row.origin === 'LAX'),
  }),
  overDocument('field against field', flights, flights.length, {
    formula: '[?delay > distance || origin == destination]',
    jmespath: '[?delay > distance || origin == destination]',
    jsonata: '$[delay > distance or origin = destination]',
    cel: 'delay > distance || origin == destination',
    logic: {
      or: [
        { '>': [{ var: 'delay' }, { var: 'distance' }] },
        { '===': [{ var: 'origin' }, { var: 'destination' }] },
      ],
    },
    plain: (rows: Flight[]) =>
      rows.filter((row) => row.delay > row.distance || row.origin === row.destination),
  }),
  overEach('test() on each event', 'test', events, [nestedRule]),
  overEach('200 rules on each event', 'test', events, rules),
  overDocument('reshape', earthquakes, quakes.length, {
    formula:
      'features[*].{id: id, size: properties.mag, place: properties.place, at: [geometry.coordinates[1], geometry.coordinates[0]]}',
    jmespath:
      'features[*].{id: id, size: properties.mag, place: properties.place, at: [geometry.coordinates[1], geometry.coordinates[0]]}',
    jsonata:
      'features.{"id": id, "size": properties.mag, "place": properties.place, "at": [geometry.coordinates[1], geometry.coordinates[0]]}',
    plain: ({ features }: { features: Quake[] }) =>
      features.map(({ id, properties, geometry }) => ({
        id,
        size: properties.mag,
        place: properties.place,
        at: [geometry.coordinates[1], geometry.coordinates[0]],
      })),
  }),
  overDocument('nested projections', airports, flights.length, {
    formula: '[*].departures[?distance > 500].destination[]',
    jmespath: '[*].departures[?distance > `500`].destination[]',
    jsonata: 'departures[distance > 500].destination',
    plain: (all: typeof airports) =>
      all.flatMap(({ departures }) =>
        departures.filter((row) => row.distance > 500).map((row) => row.destination),
      ),
  }),
  overDocument('string functions', movies, movies.length, {
    formula:
      '[?contains(lower(Title), "the") && !startsWith(Title, "The ")].[upper(left(Title, 3)), length(Title)]',
    // jmespath.js's starts_with is wrong for a title that holds the prefix twice.
    jmespath:
      "[?contains(Title, 'he') && !starts_with(Title, 'The L')].[ends_with(Title, 's'), length(Title)]",
    jsonata:
      '$[$contains($lowercase(Title), "the") and $substring(Title, 0, 4) != "The "].[$uppercase($substring(Title, 0, 3)), $length(Title)]',
    plain: (rows: Movie[]) =>
      rows
        .filter(({ Title }) => Title.toLowerCase().includes('the') && !Title.startsWith('The '))
        .map(({ Title }) => [Title.slice(0, 3).toUpperCase(), Title.length]),
    plainJmespath: (rows: Movie[]) =>
      rows
        .filter(({ Title }) => Title.includes('he') && !Title.startsWith('The L'))
        .map(({ Title }) => [Title.endsWith('s'), Title.length]),
  }),
  overDocument('arithmetic and concatenation', flights, flights.length, {
    formula: '[*].[origin & "-" & destination, distance * 1.609 / 800 + delay / 60]',
    jmespath: "[*].[join('-', [origin, destination]), abs(delay)]",
    jsonata: '$.[origin & "-" & destination, distance * 1.609 / 800 + delay / 60]',
    plain: (rows: Flight[]) =>
      rows.map((row) => [
        `${row.origin}-${row.destination}`,
        (row.distance * 1.609) / 800 + row.delay / 60,
      ]),
    plainJmespath: (rows: Flight[]) =>
      rows.map((row) => [`${row.origin}-${row.destination}`, Math.abs(row.delay)]),
  }),
  overDocument('filter, then sum', flights, flights.length, {
    formula: 'sum([?delay > 0].distance)',
    jmespath: 'sum([?delay > `0`].distance)',
    jsonata: '$sum($[delay > 0].distance)',
    plain: (rows: Flight[]) =>
      rows.reduce((sum, row) => (row.delay > 0 ? sum + row.distance : sum), 0),
  }),
  overDocument('sortBy an integer', flights, flights.length, {
    formula: 'sortBy(@, &distance)',
    jmespath: 'sort_by(@, &distance)',
    jsonata: '$^(distance)',
    plain: (rows: Flight[]) => rows.toSorted((a, b) => a.distance - b.distance),
  }),
  overDocument('sortBy text', movies, movies.length, {
    formula: 'sortBy(@, &Title)',
    // The community package's sort is not stable, and some titles occur twice.
    jmespath: 'sort_by(@, &Title)[*].Title',
    jsonata: '$^(Title)',
    plain: byTitle,
    plainJmespath: (rows: Movie[]) => byTitle(rows).map(({ Title }) => Title),
  }),
  overDocument('map and reduce', flights, flights.length, {
    formula: 'reduce(map(@, &distance * 2), &accumulated + current, 0)',
    jmespath: 'max(map(&abs(delay), @))',
    jsonata:
      '$reduce($map($, function($row) { $row.distance * 2 }), function($sum, $next) { $sum + $next }, 0)',
    plain: (rows: Flight[]) =>
      rows.map((row) => row.distance * 2).reduce((sum, next) => sum + next, 0),
    plainJmespath: (rows: Flight[]) =>
      rows.map((row) => Math.abs(row.delay)).reduce((most, next) => Math.max(most, next)),
  }),
  overDocument('array operators', columns, flights.length, {
    formula: '(distance / 8 + delay) ~ delay',
    plain: ({ distance, delay }: typeof columns) =>
      distance.map((miles, i) => miles / 8 + delay[i]).concat(delay),
  }),
  overDocument('date functions', earthquakes, quakes.length, {
    formula:
      'map(features, &properties.time / 86400000 | [year(@), month(@), weekday(@), hour(@)])',
    jsonata: 'features.$fromMillis(properties.time, "[Y]-[M01] [FNn] [H01]")',
    plain: ({ features }: { features: Quake[] }) =>
      features.map(({ properties }) => {
        const date = new Date(properties.time);
        return [date.getFullYear(), date.getMonth() + 1, date.getDay() + 1, date.getHours()];
      }),
    plainJsonata: ({ features }: { features: Quake[] }) =>
      features.map(({ properties }) => {
        const date = new Date(properties.time);
        const month = `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}`;
        return `${month} ${DAYS[date.getUTCDay()]} ${twoDigits(date.getUTCHours())}`;
      }),
  }),
  overEach('evaluate(source, data)', 'cached', events, rules.slice(0, 20)),
  {
    name: `compile, then run ${fewEvents.length} times`,
    call: 'fresh',
    inputs: [fewEvents],
    queries: rules,
    records: fewEvents.length * rules.length,
  },
];
