/** The component that reads each table of formats. */
export const COMPONENTS = {
  date: 'FormattedDate',
  time: 'FormattedTime',
  dateTime: 'FormattedDateTime',
};

export type Table = keyof typeof COMPONENTS;
