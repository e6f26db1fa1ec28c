import type { Meta, StoryObj } from '@storybook/react-vite';
import { CalendarTime, FormattedDate, FormattedDateTime, RelativeTime } from 'react-dateline';
import { DataTable } from '../pages/parts/data-table';
import { Heading } from '../support/heading';
import { shows } from '../support/play';
import { INSTANT, LOCALES, ZONES } from '../support/settings';

const meta = {
  title: 'Explore/Around the world',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

export const AroundTheWorld: StoryObj = {
  name: 'Around the world',
  render: () => (
    <>
      <Heading title="One instant, around the world">
        Every row shows <code>{INSTANT}</code>. The birthday is the calendar date{' '}
        <code>1990-10-15</code>, which no zone moves.
      </Heading>
      <h2>In each language</h2>
      <DataTable
        columns={['Locale', 'long', '%A %o %B', 'Relative', 'Calendar']}
        rows={LOCALES.map(({ tag }) => {
          const shared = { value: INSTANT, locale: tag, lang: tag };
          return [
            <code>{tag}</code>,
            <FormattedDate {...shared} format="long" />,
            <FormattedDate {...shared} format="%A %o %B" />,
            <RelativeTime {...shared} />,
            <CalendarTime {...shared} />,
          ];
        })}
      />
      <h2>In each zone</h2>
      <DataTable
        columns={['Zone', 'Date and time', '%Z', 'Offset', 'Birthday']}
        rows={ZONES.map((timeZone) => [
          <code>{timeZone}</code>,
          ...['medium', '%Z', '%:z'].map((format) => (
            <FormattedDateTime value={INSTANT} timeZone={timeZone} format={format} />
          )),
          <FormattedDate value="1990-10-15" timeZone={timeZone} />,
        ])}
      />
    </>
  ),
  play: shows('Pacific/KiritimatiNov 4, 2025, 9:22 AM+14+14:00Oct 15, 1990'),
};
