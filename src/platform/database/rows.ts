/**
 * Turns lists of values into objects with these names. Copying a blank one keeps V8's quick layout, which
 * it gives up for an object that grows name by name, as the drivers' own rows do.
 */
export function rowMaker(names: string[]): (values: unknown[]) => unknown {
  const blank = JSON.parse(
    JSON.stringify(Object.fromEntries(names.map((name) => [name, null]))),
  ) as Record<string, unknown>;
  return (values) => {
    const row = { ...blank };
    for (let index = 0; index < names.length; index++)
      if (values[index] !== null) row[names[index]!] = values[index];
    return row;
  };
}
