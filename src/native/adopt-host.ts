import { AppState } from 'react-native';
import { host } from '../core/settings/host.js';

/** Makes "auto" the device's, and has the clock follow the app into the background and back. */
export function adoptNativeHost(): void {
  host.isDevice = () => true;
  host.refusesBareText = true;
  host.isHidden = () => AppState.currentState === 'background';
  host.onVisibilityChange = (listener) => {
    const subscription = AppState.addEventListener('change', listener);
    return () => subscription?.remove();
  };
}
