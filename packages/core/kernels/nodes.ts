import { NODE_SPARE, NODE_UNKNOWN } from '../src/moments/layout';
import { field, rowAddress } from './lanes';

const ROW = NODE_SPARE << 3;
const COLUMN = ROW + 4;

/** Notes in a node where its row and its column are, in bytes. */
export function placeNode(node: i32, matrix: i32): void {
  const unknown = i32(field(node, NODE_UNKNOWN));
  store<i32>(node, inline.always(rowAddress(matrix, unknown)), ROW);
  store<i32>(node, unknown << 4, COLUMN);
}

/** The entry between two placed nodes. Of its two ways round, the lower triangle's lies later. */
export function entryBetween(node: i32, other: i32): i32 {
  return max<u32>(
    load<u32>(node, ROW) + load<u32>(other, COLUMN),
    load<u32>(other, ROW) + load<u32>(node, COLUMN),
  );
}
