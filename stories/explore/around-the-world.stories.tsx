import type { Meta, StoryObj } from '@storybook/react-vite';
import { CalendarTime, FormattedDate, FormattedDateTime, RelativeTime } from 'react-dateline';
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
      <table>
        <thead>
          <tr>
            <th>Locale</th>
            <th>long</th>
            <th>%A %o %B</th>
            <th>Relative</th>
            <th>Calendar</th>
          </tr>
        </thead>
        <tbody>
          {LOCALES.map(({ tag }) => {
            const shared = { value: INSTANT, locale: tag, lang: tag };
            return (
              <tr key={tag}>
                <td>
                  <code>{tag}</code>
                </td>
                <td>
                  <FormattedDate {...shared} format="long" />
                </td>
                <td>
                  <FormattedDate {...shared} format="%A %o %B" />
                </td>
                <td>
                  <RelativeTime {...shared} />
                </td>
                <td>
                  <CalendarTime {...shared} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <h2>In each zone</h2>
      <table>
        <thead>
          <tr>
            <th>Zone</th>
            <th>Date and time</th>
            <th>%Z</th>
            <th>Offset</th>
            <th>Birthday</th>
          </tr>
        </thead>
        <tbody>
          {ZONES.map((timeZone) => (
            <tr key={timeZone}>
              <td>
                <code>{timeZone}</code>
              </td>
              {['medium', '%Z', '%:z'].map((format) => (
                <td key={format}>
                  <FormattedDateTime value={INSTANT} timeZone={timeZone} format={format} />
                </td>
              ))}
              <td>
                <FormattedDate value="1990-10-15" timeZone={timeZone} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  ),
  play: shows('Pacific/KiritimatiNov 4, 2025, 9:22 AM+14+14:00Oct 15, 1990'),
};
