// The entry point "react-dateline/mini" under the react-native export condition.
import { adoptNativeHost } from './adopt-host.js';

adoptNativeHost();

export * from '../mini/index.js';
