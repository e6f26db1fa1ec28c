import { strftime } from 'react-dateline/core';
import { test } from 'vitest';
import { checkAbbreviations } from './abbreviations.js';

test("%Z is Ruby's in every zone and link, and never another zone's", () =>
  checkAbbreviations((samples) =>
    samples.map(([timeZone, at]) => strftime(at, '%Z', { timeZone })),
  ));
