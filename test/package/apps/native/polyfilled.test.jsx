import './like-hermes.js';
import './polyfills.js';
import * as kit from 'react-dateline';
import { AppState } from 'react-native';
import { act } from 'react-test-renderer';
import { errors, EVERY_COMPONENT, INSTANT, show, WITH_NO_POLYFILL } from './screen.jsx';

test('every component works', () => {
  expect(show(EVERY_COMPONENT)()).toEqual([
    ...WITH_NO_POLYFILL,
    '5 minutes ago',
    'Today at 4:22 AM',
    'Nov 3 – 7, 2013',
    '1 hour, 30 minutes',
  ]);
  expect(errors).toEqual([]);
});

test('live text stops in the background, and catches up on return', () => {
  const texts = show(<kit.RelativeTime value={INSTANT} />);
  function become(state) {
    AppState.currentState = state;
    act(() => AppState.addEventListener.mock.calls.forEach(([, listener]) => listener(state)));
  }
  become('background');
  act(() => jest.advanceTimersByTime(3 * 3_600_000));
  expect(texts()).toEqual(['5 minutes ago']);
  become('active');
  expect(texts()).toEqual(['3 hours ago']);
});
