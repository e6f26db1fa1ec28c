// The project "mini" runs the tests of components, hooks and hydration with this file in place of the
// root entry. It is "react-dateline/mini" as an app has it that gives every feature and method.
import * as mini from '../../src/mini/index';
import { createContextValue, NO_PROVIDER } from '../../src/react/context';

export * from '../../src/mini/index';

const named = (pattern) =>
  Object.keys(mini).flatMap((name) => (pattern.test(name) ? mini[name] : []));
const features = named(/^(patterns|looseValues|regions)$/);
const methods = named(/Methods?$/);

// Many tests render with no provider, so the features go where an outermost provider would put them.
Object.assign(NO_PROVIDER, createContextValue({ features }));

export const useFormatter = () => mini.useFormatter([...methods]);

export const createFormatter = (settings) =>
  mini.createFormatter(
    typeof settings === 'function'
      ? () => ({ ...settings(), features })
      : { ...settings, features },
    methods,
  );
