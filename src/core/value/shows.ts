/** What some text shows of a placed time, beyond its date. */
export interface Shows {
  /** Any of the time of day. */
  time: boolean;
  /** The zone's name or offset, or an epoch that may rest on it. */
  zone: boolean;
}

export interface Shown {
  text: string;
  shows: Shows;
}
