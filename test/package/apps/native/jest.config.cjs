module.exports = {
  preset: 'react-native',
  transform: {
    '\\.jsx?$': [
      'babel-jest',
      {
        presets: ['module:@react-native/babel-preset'],
        plugins: ['@babel/plugin-transform-class-static-block'],
      },
    ],
  },
  // The polyfills are ES modules with static blocks. The kit needs nothing here.
  transformIgnorePatterns: ['node_modules/(?!(@?react-native|@formatjs)/)'],
};
