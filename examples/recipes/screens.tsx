// Every recipe with its sample data, for the Next.js example and the tests.
import type { ReactElement } from 'react';
import { Demo as Age } from './demos/age';
import { Demo as Chart } from './demos/chart';
import { Demo as Chat } from './demos/chat';
import { Demo as Events } from './demos/events';
import { Demo as Feed } from './demos/feed';
import { Demo as Jobs } from './demos/jobs';
import { Demo as Latencies } from './demos/latencies';
import { Demo as Names } from './demos/names';
import { Demo as Offer } from './demos/offer';
import { Demo as Orders } from './demos/orders';
import { Demo as OwnPatterns } from './demos/own-patterns';
import { Demo as Periods } from './demos/periods';
import { Demo as Permalink } from './demos/permalink';
import { Demo as Sentence } from './demos/sentence';
import { Demo as ServerClock } from './demos/server-clock';
import { Demo as Settings } from './demos/settings';
import { Demo as ShortDate } from './demos/short-date';
import { Demo as Tile } from './demos/tile';
import { Demo as TimeAxis } from './demos/time-axis';
import { Demo as WorldClock } from './demos/world-clock';
import { Demo as Zones } from './demos/zones';

export const SCREENS = {
  events: () => <Events />,
  chat: (now) => <Chat now={now} />,
  feed: (now) => <Feed now={now} />,
  offer: (now) => <Offer now={now} />,
  jobs: (now) => <Jobs now={now} />,
  latencies: () => <Latencies />,
  worldClock: () => <WorldClock />,
  age: () => <Age />,
  tile: (now) => <Tile now={now} />,
  settings: (now) => <Settings now={now} />,
  ownPatterns: (now) => <OwnPatterns now={now} />,
  orders: () => <Orders />,
  zones: (now) => <Zones now={now} />,
  names: () => <Names />,
  periods: () => <Periods />,
  shortDate: (now) => <ShortDate now={now} />,
  chart: (now) => <Chart now={now} />,
  timeAxis: (now) => <TimeAxis now={now} />,
  sentence: () => <Sentence />,
  permalink: (now) => <Permalink now={now} />,
  serverClock: (now) => <ServerClock now={now} />,
} satisfies Record<string, (now: number) => ReactElement>;
