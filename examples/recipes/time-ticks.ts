import { useFormatter } from 'react-dateline';

const MINUTE = 60_000;
const MAX_TICKS = 7;
const MINUTES_IN_DAY = 1440;
/** The choices for the minutes between two ticks. Each of them divides a day evenly. */
const STEPS = [1, 2, 5, 10, 15, 30, 60, 180, 360, 720];

interface TimeTicks {
  ticks: number[];
  printTick: (at: number) => string;
}

/** Returns ticks between two instants, for the axis of any chart library. */
export function useTimeTicks(from: number, to: number): TimeTicks {
  const { date, time } = useFormatter();
  // Ticks are at round times of the display zone. In Nepal, those are not round times of UTC.
  const minuteOfDay = (at: number): number => Number(time(at, (t) => `${t.hour * 60 + t.minute}`));
  const step = STEPS.find((each) => to - from < MAX_TICKS * each * MINUTE) ?? MINUTES_IN_DAY;

  const roundTimes: number[] = [];
  let at = Math.ceil(from / MINUTE) * MINUTE;
  while (at <= to) {
    const minutesPast = minuteOfDay(at) % step;
    if (minutesPast === 0) roundTimes.push(at);
    // A jump of over an hour could miss a tick when the clocks go forward.
    at += Math.min(step - minutesPast, 60) * MINUTE;
  }
  const stride = Math.ceil(roundTimes.length / MAX_TICKS);

  return {
    // A single point, or a span of under a minute, may hold no round time.
    ticks: roundTimes.length ? roundTimes.filter((_, index) => index % stride === 0) : [from],
    printTick(tick) {
      const minute = minuteOfDay(tick);
      if (minute === 0) return date(tick, { month: 'short', day: 'numeric' });
      return time(tick, { hour: 'numeric', minute: step < 60 ? '2-digit' : undefined });
    },
  };
}
