import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormatGallery } from 'react-dateline/storybook';
import { expect } from 'storybook/test';
import { Heading } from '../support/heading';
import { shows } from '../support/play';

const meta = {
  title: 'Explore/Named formats',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

export const NamedFormats: StoryObj = {
  name: 'Named formats',
  render: () => (
    <>
      <Heading title="Formats and presets">
        Every name that <code>format</code> and <code>preset</code> take. This is{' '}
        <code>{'<FormatGallery />'}</code> from <code>react-dateline/storybook</code>, which shows
        your own in your Storybook.
      </Heading>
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
