// With the features and methods that it needs, mini gives what the root gives.
import { createElement } from 'react';
import * as root from 'react-dateline';
import * as dateFns from 'react-dateline/date-fns';
import * as mini from 'react-dateline/mini';
import * as moment from 'react-dateline/moment';
import * as rails from 'react-dateline/rails';
import * as staticEntry from 'react-dateline/static';
import { expect, test } from 'vitest';
import { FAMILIES } from '../release/families.js';
import { createDraw } from '../support/draw.js';

const FEATURES = ['patterns', 'looseValues', 'regions'];
const METHODS = Object.keys(mini).flatMap((name) => (/Methods?$/.test(name) ? mini[name] : []));
const others = { ...dateFns, ...moment, ...rails, ...staticEntry };

function miniWith(names) {
  const features = names.map((name) => mini[name]);
  return {
    ...others,
    ...mini,
    createFormatter: (settings) => mini.createFormatter({ ...settings, features }, METHODS),
    DateProvider: (props) => createElement(mini.DateProvider, { ...props, features }),
  };
}

function outcome(run, kit) {
  const errors = [];
  const result = run(kit, ({ code, message }) => errors.push(`${code}: ${message}`));
  return { result, errors };
}

test.each(Object.keys(FAMILIES))(
  '%s: the same texts and errors, once each feature that an error names is given',
  (family) => {
    const draw = createDraw(44);
    const counts = { withText: 0, neededFeatures: 0 };
    for (let count = 0; count < 1000; count++) {
      const { run, ...given } = FAMILIES[family].drawCase(draw);
      // The root goes first, so that mini would find anything that it left in a cache.
      const wanted = outcome(run, { ...others, ...root });
      const names = [];
      let got;
      for (let missing = []; missing;) {
        names.push(...missing);
        got = outcome(run, miniWith(names));
        const name = FEATURES.find(
          (each) => !names.includes(each) && got.errors.join().includes(`needs "${each}"`),
        );
        missing = name && [name];
      }
      expect(got, JSON.stringify(given)).toEqual(wanted);
      if (wanted.result.length) counts.withText++;
      if (names.length) counts.neededFeatures++;
    }
    expect(counts.withText).toBeGreaterThan(200);
    expect(counts.neededFeatures).toBeGreaterThan(50);
  },
);
