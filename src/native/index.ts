// The entry point "react-dateline" under the react-native export condition.
import { adoptNativeHost } from './adopt-host.js';

adoptNativeHost();

export * from '../index.js';
