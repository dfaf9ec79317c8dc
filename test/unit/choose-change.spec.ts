import { NotFoundException } from '@nestjs/common';
import { chooseChange } from '../../src/money/solvers/choose-change.js';
import { FewestSolver } from '../../src/money/solvers/fewest.solver.js';
import { amount, pieces } from '../support/cash.js';

describe('preferred pieces', () => {
  const available = pieces({ 20: 5, 50: 2, 100: 1 });
  const choose = (due, preferred, maxPieces = Infinity) =>
    chooseChange(new FewestSolver(), available, amount(due), maxPieces, pieces(preferred));

  it('are paid before fewer others', () => {
    expect(choose(100, { 20: 5 })).toEqual(pieces({ 20: 5 }));
  });

  it('are paid as far as they are there', () => {
    expect(choose(200, { 50: 4 })).toEqual(pieces({ 50: 2, 100: 1 }));
  });

  it('are dropped if the rest cannot be paid', () => {
    expect(choose(50, { 20: 2 })).toEqual(pieces({ 50: 1 }));
  });

  it('are dropped if they are too many', () => {
    expect(choose(100, { 20: 5 }, 4)).toEqual(pieces({ 100: 1 }));
  });
});

describe("a solver's answer", () => {
  class OwnSolver {
    constructor(readonly solve) {}
  }
  const askFor100 = (solve, available = pieces({ 20: 5, 50: 2, 100: 1 })) =>
    chooseChange(new OwnSolver(solve), available, amount(100), 4);

  it.each([
    ['too little', pieces({ 50: 1 }), 'chose pieces worth 50'],
    ['too much', pieces({ 20: 1, 100: 1 }), 'chose pieces worth 120'],
    [
      'a denomination that is not there',
      pieces({ 25: 4 }),
      'chose 4 of denomination 25, with 0 available',
    ],
    ['more than is there', pieces({ 50: 3 }), 'chose 3 of denomination 50, with 2 available'],
    ['a negative count', pieces({ 100: -1 }), 'chose -1 of denomination 100, with 1 available'],
    [
      'part of a piece',
      pieces({ 20: 2.5, 50: 1 }),
      'chose 2.5 of denomination 20, with 5 available',
    ],
    ['too many pieces', pieces({ 20: 5 }), 'chose 5 pieces, with 4 allowed'],
    ['a promise', Promise.resolve(pieces({ 100: 1 })), 'returned neither a Map nor undefined'],
  ])("throws with the solver's name if it is %s", (_, answer, fault) => {
    expect(() => askFor100(() => answer)).toThrow(`The solver OwnSolver, asked for 100, ${fault}.`);
  });

  it("is no refusal if the solver throws one of Nest's exceptions", () => {
    const solve = () => {
      throw new NotFoundException('No policy');
    };
    expect(() => askFor100(solve)).toThrow(
      /^The solver OwnSolver, asked for 100, threw NotFoundException: No policy/,
    );
  });

  it('leaves no rejection unhandled if it is a promise', () => {
    const rejected = Promise.reject(new Error('Too late.'));
    const handle = jest.spyOn(rejected, 'catch');
    expect(() => askFor100(() => rejected)).toThrow('neither a Map');
    expect(handle).toHaveBeenCalled();
  });

  it('may have counts of 0, which are dropped', () => {
    expect(askFor100(() => pieces({ 20: 0, 100: 1 }))).toEqual(pieces({ 100: 1 }));
  });

  it('is held against the stock as it was, even if the solver changes its map', () => {
    const available = pieces({ 50: 1 });
    const solve = (given) => given.set(amount(50), 2);
    expect(() => askFor100(solve, available)).toThrow('with 1 available');
    expect(available).toEqual(pieces({ 50: 1 }));
  });
});
