import * as kit from 'react-dateline';
import { Text, View } from 'react-native';
import { act, create } from 'react-test-renderer';

export const INSTANT = '2013-11-03T19:22:18Z';
export const errors = [];
let app;

beforeEach(() => {
  errors.length = 0;
  jest.useFakeTimers({ now: Date.parse('2013-11-03T19:27:18Z'), doNotFake: ['Intl'] });
});
afterEach(() => act(() => app.unmount()));

/** Renders some components, and gives a function that reads their text. */
export function show(children, settings) {
  act(() => {
    app = create(
      <kit.DateProvider
        element={Text}
        onError={(error) => errors.push(error.message)}
        {...settings}
      >
        <View>{children}</View>
      </kit.DateProvider>,
    );
  });
  return () =>
    app.toJSON().children.map((child) => {
      // On a device, text that no Text holds is a crash.
      expect(child.type).toBe('Text');
      return child.children.join('');
    });
}

export const EVERY_COMPONENT = (
  <>
    <kit.FormattedDate value="Mon., 4th Nov 2013" />
    <kit.FormattedTime value={INSTANT} format="%R %z" />
    <kit.FormattedDateTime value={INSTANT} />
    <kit.Ordinal value={22} />
    <kit.FormattedDate value={null} fallback="None" />
    <kit.RelativeTime value={INSTANT} />
    <kit.CalendarTime value={INSTANT} />
    <kit.FormattedDateRange start="2013/11/03" end="2013-11-07" />
    <kit.FormattedDuration value="PT1H30M" />
  </>
);
export const WITH_NO_POLYFILL = [
  'Nov 4, 2013',
  '04:22 +0900',
  'Nov 4, 2013, 4:22 AM',
  '22nd',
  'None',
];
