// The entry point "react-dateline/core" under the react-native export condition.
import { adoptNativeHost } from './adopt-host.js';

adoptNativeHost();

export * from '../core/index.js';
