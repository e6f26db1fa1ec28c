import { keepOnly } from 'react-dateline/build';

export const define = process.env.WHOLE ? {} : keepOnly(['relative']);
