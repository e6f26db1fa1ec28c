import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormattedDate } from 'react-dateline';
import { FormatGallery } from 'react-dateline/storybook';
import { expect } from 'storybook/test';
import { Example } from '../code/example';
import { Heading } from '../support/heading';
import { shows } from '../support/play';
import { INSTANT } from '../support/settings';

const meta = {
  title: 'Explore/Named formats',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

export const NamedFormats: StoryObj = {
  name: 'Named formats',
  render: (_, { globals }) => (
    <>
      <Heading title="Formats and presets">
        Every name that <code>format</code> and <code>preset</code> take. This is{' '}
        <code>{'<FormatGallery />'}</code> from <code>react-dateline/storybook</code>, which shows
        your own in your Storybook. The JSX of each row goes inside this provider, which has the
        toolbar's settings.
      </Heading>
      <Example globals={globals}>
        <FormattedDate value={INSTANT} format="long" />
      </Example>
      <FormatGallery />
    </>
  ),
  play: shows('2025-11-03T14:27:18-05:00'),
};

/** Runs as a test only, so that the toolbar's other settings are checked too. */
export const RailsInArabic: StoryObj = {
  ...NamedFormats,
  name: 'Rails in Arabic',
  tags: ['!dev'],
  globals: { preset: 'rails', locale: 'ar-EG', timeZone: 'Asia/Tokyo' },
  async play({ canvasElement }) {
    await expect(canvasElement).toHaveTextContent('R07.11.04T04:27:18+09:00');
    await expect(canvasElement).toHaveTextContent('04 نوفمبر');
  },
};
