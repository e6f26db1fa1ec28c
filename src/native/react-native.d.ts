// The little of React Native that the kit uses, so that building it does not need React Native.
declare module 'react-native' {
  export const AppState: {
    currentState: unknown;
    addEventListener(
      type: 'change',
      listener: (state: string) => void,
    ): { remove(): void } | undefined;
  };
}
