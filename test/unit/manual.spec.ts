import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const { files, version } = JSON.parse(readFileSync('package.json', 'utf8'));

const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/```.*?```/gs, '');

function anchorsOf(page: string) {
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

const LINKS = PAGES.flatMap((page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
    page,
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  })),
);

it('links only to files that an installed package has', () => {
  const isPacked = (target: string) =>
    [...files, 'README.md'].some((packed) => `${target}/`.startsWith(`${packed}/`));
  expect(LINKS.filter(({ target }) => !existsSync(target) || !isPacked(target))).toEqual([]);
});

it('links only to headings that exist', () => {
  const broken = LINKS.filter(
    ({ target, anchor }) => anchor && !anchorsOf(target).includes(anchor),
  );
  expect(broken).toEqual([]);
});

it('lists every page in the README', () => {
  const listed = LINKS.filter(({ page }) => page === 'README.md').map(({ target }) => target);
  expect(listed).toEqual(expect.arrayContaining(PAGES.slice(1)));
});

it("installs this version's tarball", () => {
  expect(readFileSync('docs/operations.md', 'utf8')).toContain(`checkout-${version}.tgz`);
});
