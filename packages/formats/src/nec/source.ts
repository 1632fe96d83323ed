import { badInput, unsupported } from '../errors.js';
import type { NecModel, Port, Wire } from './model.js';

const isSame = (a: Port, b: Port): boolean => a.wire === b.wire && a.segment === b.segment;

/** The one feed point. Behind a gyrator, it is the segment that the current is forced into. */
export function feedPoint(model: NecModel, dummies: ReadonlySet<Wire>): Port {
  const [source] = model.sources;
  if (!source) throw badInput('The deck has no source: it needs an EX card.');
  const second = model.sources.find((other) => !isSame(other, source));
  if (second) {
    throw unsupported(second.line, 'a second source', 'join the feed points with TL cards.');
  }
  if (model.gyrators.length === 0) return source;
  const [ends] = model.gyrators;
  const isBare =
    dummies.has(source.wire) &&
    !model.lines.some((line) => line.ends.some((end) => isSame(end, source)));
  const driven = ends.findIndex((end) => isSame(end, source));
  if (isBare && driven >= 0 && model.gyrators.length === 1) return ends[1 - driven];
  const [{ line }] = model.gyrators[model.gyrators.length - 1];
  throw unsupported(line, 'a two-port network (NT)', 'only lines and shunts are read.');
}
