import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

/** Names of settings, which stay as they are. */
const NOT_WORDS = /\b[A-Z]+_[A-Z]+\b/g;

/** The texts in the second argument of every `t(...)`. */
function hungarianIn(node, isHungarian = false) {
  if (ts.isCallExpression(node) && node.expression.text === 't')
    return hungarianIn(node.arguments[1], true);
  const texts =
    isHungarian && (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) ? [node.text] : [];
  ts.forEachChild(node, (child) => void texts.push(...hungarianIn(child, isHungarian)));
  return texts;
}

const misspelt = (text) =>
  execFileSync('hunspell', ['-d', 'hu_HU', '-i', 'UTF-8', '-l'], {
    input: text,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  })
    .split('\n')
    .filter(Boolean);

it('spells its Hungarian as hunspell does', () => {
  const texts = readdirSync('office/src', { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .flatMap((name) =>
      hungarianIn(
        ts.createSourceFile(
          name,
          readFileSync(`office/src/${name}`, 'utf8'),
          ts.ScriptTarget.Latest,
        ),
      ),
    );
  expect(texts.length).toBeGreaterThan(400);
  expect(misspelt(`${texts.join('\n').replace(NOT_WORDS, '')}\npénztárjelentéss`)).toEqual([
    'pénztárjelentéss',
  ]);
});
