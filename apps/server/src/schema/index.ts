import { builder } from './builder.js';
import './scalars.js';
import './array.js';
import './array-queries.js';
import './element.js';
import './export.js';
import './impedance.js';
import './measurement.js';
import './network.js';
import './optimize.js';
import './server.js';
import './solution.js';
import './sweep.js';

export const schema = builder.toSchema();
