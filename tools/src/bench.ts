// Prints the tables of docs/performance.md: `npm run bench`, or `npm run bench -- solver server`.
import { availableParallelism, cpus } from 'node:os';
import { benchJobs, benchRefusals } from './bench/jobs.js';
import { benchKernels } from './bench/kernels.js';
import { benchOptimizer, judgeOptimizer } from './bench/optimizer.js';
import { benchPublished } from './bench/published.js';
import { benchScale } from './bench/scale.js';
import { benchServer } from './bench/server.js';
import { benchSolver } from './bench/solver.js';
import { benchTwinBoom } from './bench/twin-boom.js';
import { benchWires } from './bench/wires.js';
import { benchDashboard } from './bench/dashboard.js';
import { benchWorkshop } from './bench/workshop.js';
import { figure, printTable } from './figures.js';
import { serve } from './product.js';

async function dashboard(): Promise<void> {
  const server = await serve();
  try {
    const rows = await benchDashboard(server.url);
    printTable(
      ['A tip dragged on 12 elements', 'Median ms', 'Worst ms', 'First move, ms'],
      rows.map(([name, ...times]) => [name, ...times.map((ms) => figure(ms))]),
    );
  } finally {
    await server.stop();
  }
}

const SECTIONS: Record<string, () => void | Promise<void>> = {
  solver: benchSolver,
  wires: benchWires,
  booms: benchTwinBoom,
  kernels: benchKernels,
  server: benchServer,
  jobs: benchJobs,
  refusals: benchRefusals,
  dashboard,
  scale: benchScale,
  optimizer: benchOptimizer,
  judge: judgeOptimizer,
  published: benchPublished,
  workshop: benchWorkshop,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(
    `There is no benchmark "${unknown}". Choose from ${Object.keys(SECTIONS).join(', ')}.`,
  );
  process.exit(1);
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}\n`);
for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) await SECTIONS[name]();
