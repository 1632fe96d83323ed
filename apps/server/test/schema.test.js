import {
  buildClientSchema,
  getIntrospectionQuery,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { expect, test } from 'vitest';
import { useServer } from './support.js';

const server = useServer();
const served = async () => buildClientSchema(await server.data(getIntrospectionQuery()));

// Removing or changing a line of the snapshot breaks users. After adding, run `npm test -- -u`.
test('the schema is its snapshot', async () => {
  const text = `${printSchema(lexicographicSortSchema(await served()))}\n`;
  await expect(text).toMatchFileSnapshot('../schema.graphql');
});

test('every type, field, argument and value is described', async () => {
  const types = Object.values((await served()).getTypeMap()).filter(
    ({ name }) => !name.startsWith('__'),
  );
  const fields = types.flatMap(
    (type) => type.getValues?.() ?? Object.values(type.getFields?.() ?? {}),
  );
  const parts = [...types, ...fields, ...fields.flatMap((field) => field.args ?? [])];
  expect(parts.length).toBeGreaterThan(300);
  expect(parts.filter((part) => !part.description).map((part) => part.name)).toEqual([]);
});
