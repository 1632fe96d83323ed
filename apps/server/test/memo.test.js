import { expect, test } from 'vitest';
import { useServer } from './support.js';

const server = useServer({ cacheMb: 1 });

async function counted(...queries) {
  const before = await server.stats();
  await Promise.all(queries.map((query) => server.data(query)));
  const after = await server.stats();
  return { hits: after.hits - before.hits, misses: after.misses - before.misses };
}

test('only selected fields are computed', async () => {
  expect(await counted('{ array(gain: 9) { tau elements { lengthM } } }')).toEqual({
    hits: 0,
    misses: 0,
  });
});

test('the key is the physics, however it was asked for', async () => {
  expect(await counted('{ array(gain: 9) { elements { selfImpedance } } }')).toEqual({
    hits: 0,
    misses: 10,
  });
  const same =
    '{ array(tau: 0.861, sigma: 0.1) { elements { selfImpedance(frequencyMHz: 54, mesh: FINE) } } }';
  expect(await counted(same)).toEqual({ hits: 10, misses: 0 });
});

test('Z(i,j) and Z(j,i) are computed once', async () => {
  const query = `{ array(gain: 9) {
    a: elements(numbers: [2]) { mutualImpedance(with: 5) }
    b: elements(numbers: [5]) { mutualImpedance(with: 2) }
  } }`;
  expect(await counted(query)).toEqual({ hits: 1, misses: 1 });
});

test('identical requests at once share one computation', async () => {
  const query = '{ array(gain: 10, maxFrequencyMHz: 300) { sweep(points: 2) { worstVswr } } }';
  expect(await counted(query, query, query)).toEqual({ hits: 2, misses: 1 });
});

test('the memo stays within its size, dropping the least used', async () => {
  const query = (k) => `{ array(gain: 9, referenceOhms: ${60 + k}) { sweep { worstVswr } } }`;
  for (let k = 0; k < 20; k++) await server.data(query(k));
  const { bytes, maxBytes } = await server.stats();
  expect(bytes).toBeLessThanOrEqual(maxBytes);
  expect(await counted(query(19))).toEqual({ hits: 1, misses: 0 });
  expect(await counted(query(0))).toEqual({ hits: 0, misses: 1 });
});
