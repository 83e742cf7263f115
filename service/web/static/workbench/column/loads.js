// A load as a row of the table. Its moment is either one for both ends, or one for each.

import { put, same } from "../common/tree.js";
import { amount, isQuantity, unitOf } from "./quantities.js";

const ENDS = ["top", "bottom"];
const ofEnds = (suffix) => ["Mx", "My"].flatMap((M) => ENDS.map((end) => `${M}_${end}${suffix}`));

export const END_MOMENTS = ofEnds("");
export const SWAY_MOMENTS = ofEnds("_sway");
export const MEMBER_ONLY = ["Vx", "Vy", "sustained", "seismic"];

export const isFilled = (load) => Object.keys(load).length > 0;

/** What a cell shows. A moment for both ends shows under each. */
export const cellOf = (load, key) =>
  load[key] ?? (END_MOMENTS.includes(key) ? load[key.slice(0, 2)] : undefined);

/** The load with one cell changed, and with every other cell showing what it showed. */
export function withCell(load, key, value) {
  let changed = load;
  const moment = key.slice(0, 2);
  if (key === "Mx" || key === "My") {
    for (const end of ENDS) changed = put(changed, `/${key}_${end}`, undefined);
  } else if (END_MOMENTS.includes(key) && moment in load) {
    for (const end of ENDS)
      changed = put(changed, `/${moment}_${end}`, cellOf(load, `${moment}_${end}`));
    changed = put(changed, `/${moment}`, undefined);
  }
  return put(changed, `/${key}`, value);
}

/** Parts that the page cannot add are left as a sum in words, which the service refuses. */
function total(parts, unit) {
  if (parts.length < 2) return parts[0];
  const sum = amount(parts[0], unit) + amount(parts[1], unit);
  if (!Number.isNaN(sum)) return { value: Number(sum.toPrecision(12)), unit };
  return parts
    .map((part) => (isQuantity(part) ? `${part.value} ${part.unit}` : part))
    .join(" plus ");
}

/** A member's load as loads on a section: one for each end, unless they are alike. */
export function sectionLoads(load, units) {
  const shares = ["storey_share", "lu_share_x", "lu_share_y"];
  const ofMember = [...END_MOMENTS, ...SWAY_MOMENTS, ...MEMBER_ONLY, ...shares];
  const common = Object.fromEntries(
    Object.entries(load).filter(([key]) => !ofMember.includes(key)),
  );
  const moment = (key) => {
    const parts = [cellOf(load, key), load[`${key}_sway`]].filter((part) => part !== undefined);
    return total(parts, unitOf(key, units));
  };
  const ends = ENDS.map((end) => ({ ...common, Mx: moment(`Mx_${end}`), My: moment(`My_${end}`) }));
  if (same(...ends)) return [ends[0]];
  return ends.map((each, at) => ({ ...each, name: `${load.name ?? ""} ${ENDS[at]}`.trim() }));
}
