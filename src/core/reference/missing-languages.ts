// Node has data for these languages, and Chromium has none. A server and a browser must still agree on
// their settings, so this is CLDR's order of a short date and its clock for each. A script or a region is
// listed only where it differs. test/core/reference/missing-languages.test.ts checks this against Node.

import { parentTag } from '../locale/tag.js';

const TAGS_BY_CUSTOM: Record<string, string> = {
  'DMY 12': `ars as bem brx ccp doi ff-Adlm-GH ff-Adlm-GM ff-Adlm-LR ff-Adlm-MR ff-Adlm-SL ff-GH
    ff-GM ff-LR ff-Latn-GH ff-Latn-GM ff-Latn-LR ff-Latn-MR ff-Latn-SL ff-MR ff-SL ha-GH haw
    kab km kok ks-Deva ku-Latn-IQ kxv mai mi mni naq nus pa qu sa sat so sq syr to vai xnr
    yrl-CO yrl-VE`,
  'DMY 24': `agq asa ast az ba bas be bez bm br bs cgg cy dav dje dsb dua dyo ebu ewo ff fo fur fy ga
    gd gl gsw guz ha hsb hy ia ie ig is jmc jv ka kam kde kea kgp khq ki kk kkj kln ksb ksf
    ksh ku ky lag lb lg ln lo lu luo luy mas mer mfe mgh mk mt mua my nd nmg nn nnh nyn os
    pcm rm rn rof rwk saq sbp sc scn se-FI seh ses sg shi smn so-KE sq-MK sq-XK su teo tg tk
    tt twq tzm uz vec vun wo xog yav yi yo yrl zgh`,
  'MDY 12': `ceb chr ee ks lkt om or sd-Deva ti`,
  'MDY 24': `blo ee-TG om-KE xh zu`,
  'YMD 12': `bgc bho bo-IN ckb csw dz gaa ku-IQ lrc-IQ ne-IN ps-PK raj sd st-LS yue`,
  'YMD 24': `bo bua ce ckb-IR cv eo eu gv ii jgo kl kw lij lmo lrc mg mgo mn mzn nds ne nqo nso oc
    pms prg ps rw sah se shn si sn st szl tn tok tyv ug uz-Arab vmw wae yue-CN yue-Hans
    yue-Hant-CN za`,
};

export interface Customs {
  dateOrder: 'DMY' | 'MDY' | 'YMD';
  hour12: boolean;
}

/** Returns the customs of a canonical tag, or `undefined` if its language is not one of these. */
export function listedCustoms(tag: string): Customs | undefined {
  if (!tag) return;
  const custom = Object.keys(TAGS_BY_CUSTOM).find((key) =>
    TAGS_BY_CUSTOM[key]!.split(/\s+/).includes(tag),
  );
  if (!custom) return listedCustoms(parentTag(tag));
  return { dateOrder: custom.slice(0, 3) as Customs['dateOrder'], hour12: custom.endsWith('12') };
}
