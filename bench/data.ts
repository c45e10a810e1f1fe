import { readFileSync } from 'node:fs';

export interface Flight {
  date: string;
  delay: number;
  distance: number;
  origin: string;
  destination: string;
}

export interface Movie {
  Title: string;
  Director: string | null;
  'US Gross': number | null;
  'Production Budget': number | null;
  'US DVD Sales': number | null;
  'IMDB Rating': number | null;
  'Major Genre': string | null;
}

export interface Quake {
  id: string;
  properties: { mag: number; place: string; time: number; net: string };
  geometry: { coordinates: number[] };
}

/** GitHub's webhook payloads have dozens of shapes, and any of these may be missing. */
export interface WebhookEvent {
  action?: string;
  sender?: { type: string; login: string; id: number };
  repository?: { private: boolean; size: number; owner: { login: string } };
  pull_request?: { state: string; base: { ref: string } };
  issue?: { state: string };
}

function read<T>(path: string): T {
  return JSON.parse(readFileSync(new URL(`../node_modules/${path}`, import.meta.url), 'utf8')) as T;
}

export function vegaDataset<T>(name: string): T {
  return read(`vega-datasets/data/${name}.json`);
}

export const flights = vegaDataset<Flight[]>('flights-20k');
/** Ten titles are numbers or null, which JMESPath's and JSONata's string functions refuse. */
export const movies = vegaDataset<Movie[]>('movies').filter(
  ({ Title }) => typeof Title === 'string',
);
export const earthquakes = vegaDataset<{ features: Quake[] }>('earthquakes');
export const events = read<{ examples: WebhookEvent[] }[]>(
  '@octokit/webhooks-examples/api.github.com/index.json',
).flatMap(({ examples }) => examples);

/** The flights by the airport that they leave from. */
export const airports = [...new Set(flights.map(({ origin }) => origin))].map((code) => ({
  code,
  departures: flights.filter(({ origin }) => origin === code),
}));

/** The flights as a column of each number. */
export const columns = {
  delay: flights.map(({ delay }) => delay),
  distance: flights.map(({ distance }) => distance),
};
