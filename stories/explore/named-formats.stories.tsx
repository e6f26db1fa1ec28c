import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { type Formats, useFormatter } from 'react-dateline';
import { expect } from 'storybook/test';
import { Heading } from '../support/heading';
import { shows } from '../support/play';
import { INSTANT, settingsFrom } from '../support/settings';
import { COMPONENTS, type Table } from './tables';

const meta = {
  title: 'Explore/Named formats',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

const BUILT_IN = ['default', 'short', 'medium', 'long', 'full', 'iso8601'];

function describe(format: NonNullable<Formats['date']>[string] | undefined): string {
  if (typeof format === 'string') return format;
  if (typeof format === 'function') return 'a function';
  return format && 'pattern' in format ? `${format.pattern} (pinned)` : 'built in';
}

function Gallery({ formats }: { formats: Formats | undefined }): ReactElement {
  const formatter = useFormatter();
  return (
    <>
      <Heading title={formats ? 'Rails formats' : 'Built-in formats'}>
        Every name that <code>format</code> takes in this preset. The toolbar switches the preset,
        the locale and the zone.
      </Heading>
      {(Object.keys(COMPONENTS) as Table[]).map((table) => (
        <section key={table}>
          <h2>
            {table} <code className="muted">{`<${COMPONENTS[table]}>`}</code>
          </h2>
          <table className="formats">
            <thead>
              <tr>
                <th>Name</th>
                <th>Result</th>
                {formats && <th>Defined as</th>}
              </tr>
            </thead>
            <tbody>
              {[...new Set([...Object.keys(formats?.[table] ?? {}), ...BUILT_IN])].map((name) => (
                <tr key={name}>
                  <td>
                    <code>{name}</code>
                  </td>
                  <td>
                    <span className="text">{formatter[table](INSTANT, name)}</span>
                  </td>
                  {formats && (
                    <td>
                      <code className="muted">{describe(formats[table]?.[name])}</code>
                    </td>
                  )}
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      ))}
    </>
  );
}

export const NamedFormats: StoryObj = {
  name: 'Named formats',
  render: (_, { globals }) => <Gallery formats={settingsFrom(globals).formats} />,
  play: shows('2025-11-03T14:22:18-05:00'),
};

/** Runs as a test only, so that the toolbar's other settings are checked too. */
export const RailsInArabic: StoryObj = {
  ...NamedFormats,
  name: 'Rails in Arabic',
  tags: ['!dev'],
  globals: { preset: 'rails', locale: 'ar-EG', timeZone: 'Asia/Tokyo' },
  async play({ canvasElement }) {
    await expect(canvasElement).toHaveTextContent('R07.11.04T04:22:18+09:00');
    await expect(canvasElement).toHaveTextContent('04 نوفمبر');
  },
};
