import {
  BadGatewayException,
  Body,
  ConflictException,
  Controller,
  ForbiddenException,
  Get,
  HttpException,
  Logger,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
} from '@nestjs/common';
import { Transform, Type } from 'class-transformer';
import { IsArray, IsInt, IsOptional, ValidateNested } from 'class-validator';
import { pino } from 'pino';
import { CHANGE_SOLVER } from '../../src/money/solvers/change-solver.js';
import { LOGGER } from '../../src/platform/telemetry/logger.js';
import { StockRepository } from '../../src/stock/stock.repository.js';
import { refusal } from '../support/api.js';
import { startAltered } from '../support/app.js';
import { quickPlace, shared } from '../support/scratch.js';

const EXCEPTIONS = [
  [new ForbiddenException('Not today'), 'FORBIDDEN'],
  [new NotFoundException('No such promo'), 'NOT_FOUND'],
  [new ConflictException('It has begun'), 'INVALID_REQUEST'],
  [new HttpException('Too long a list', 413), 'BODY_TOO_LARGE'],
  [new BadGatewayException('The bank is away'), 'INTERNAL_ERROR'],
] as const;

class ItemDto {
  @IsInt()
  count: number;
}

class PromoDto {
  @IsOptional()
  @ValidateNested()
  @Type(() => ItemDto)
  gift?: ItemDto;

  @IsOptional()
  @ValidateNested({ each: true })
  @Type(() => ItemDto)
  items?: ItemDto[];

  @IsOptional()
  @Transform(({ value }) => value.toSorted())
  @IsArray()
  tags?: string[];
}

/** Written as Nest's manual shows. */
@Controller('promos')
class PromosController {
  @Get(':index')
  fail(@Param('index', ParseIntPipe) index: number) {
    throw EXCEPTIONS[index][0];
  }

  @Post('code')
  echoCode(@Body('code') code: string) {
    return code;
  }

  @Post()
  echo(@Body() promo: PromoDto) {
    return promo;
  }
}

async function start() {
  const lines = [];
  const log = pino({}, { write: (line) => lines.push(JSON.parse(line)) });
  const { api } = await startAltered(
    await quickPlace('InMemory'),
    (builder) => builder.overrideProvider(LOGGER).useValue(log),
    [PromosController],
  );
  return { api, lines };
}

const promos = shared(start);

it.each(EXCEPTIONS.map(([exception, code], index) => ({ exception, code, index })))(
  'sends $exception.name as a problem with its own status and message',
  async ({ exception, code, index }) => {
    const { api } = promos;
    expect(await api.get(`/promos/${index}`)).toMatchObject(
      refusal(exception.getStatus(), code, exception.message),
    );
  },
);

it.each(['/nowhere', '/office/nowhere.js'])('says that %s is no route', async (path) => {
  const { api } = promos;
  expect(await api.get(path)).toMatchObject(
    refusal(404, 'NOT_FOUND', `There is no route GET ${path}.`),
  );
});

describe('a nested DTO', () => {
  it('accepts a valid body, with names in any letter case', async () => {
    const { api } = promos;
    const { body } = await api.post('/promos', { gift: { COUNT: 1 }, items: [{ count: 2 }] });
    expect(body).toEqual({ gift: { count: 1 }, items: [{ count: 2 }] });
  });

  it.each([
    [{ gift: { count: 'x' } }, /^count must be an integer/],
    [{ items: [{ count: 1 }, {}] }, /^count must be an integer/],
    [{ gift: { count: 1, cuont: 2 } }, /"cuont" is unknown/],
    [{ gift: 5 }, /gift must be/],
  ])('refuses %j with the cause', async (body, detail) => {
    const { api } = promos;
    expect(await api.post('/promos', body)).toMatchObject(refusal(400, 'INVALID_REQUEST', detail));
  });
});

it('applies @Transform to a list', async () => {
  const { api } = promos;
  expect((await api.post('/promos', { tags: ['b', 'a'] })).body).toEqual({ tags: ['a', 'b'] });
});

it('blames the handler, and not the caller, for picking one field of a body', async () => {
  const { api, lines } = promos;
  expect(await api.post('/promos/code', { code: 'a' })).toMatchObject(
    refusal(500, 'INTERNAL_ERROR'),
  );
  expect(lines.at(-1).cause).toContain('Take the body whole');
});

describe("Nest's Logger", () => {
  it('writes a message with its context and stack to the log', async () => {
    const { lines } = await start();
    new Logger('Promos').error('It failed', 'the stack');
    expect(lines).toMatchObject([{ msg: 'It failed', context: 'Promos', cause: 'the stack' }]);
  });

  it('leaves the properties of an error out of the log', async () => {
    const { lines } = await start();
    new Logger().error(Object.assign(new Error('It failed'), { parameters: ['a secret'] }));
    expect(lines).toMatchObject([{ msg: 'It failed' }]);
    expect(JSON.stringify(lines)).not.toContain('secret');
  });
});

describe('with a provider swapped through its token', () => {
  const startWith = async (token, value) =>
    (
      await startAltered(await quickPlace('InMemory'), (builder) =>
        builder.overrideProvider(token).useValue(value),
      )
    ).api;

  it('pays what the bound solver chooses, from the stock and the inserted pieces', async () => {
    const solve = jest.fn(() => new Map([[5000, 2]]));
    const api = await startWith(CHANGE_SOLVER, { solve });
    await api.load({ 5: 2, 10: 1 });
    expect(await api.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 90 })).toEqual({ 5: 2 });
    expect(solve).toHaveBeenCalledWith(
      new Map([
        [5000, 2],
        [10_000, 1],
        [100_000, 1],
      ]),
      10_000,
      Infinity,
    );
  });

  it('lets no solver pay out pieces that are not there', async () => {
    const api = await startWith(CHANGE_SOLVER, { solve: () => new Map([[5000, 1]]) });
    expect(await api.post('Checkout', { inserted: { 100: 1 }, price: 95 })).toMatchObject(
      refusal(500, 'INTERNAL_ERROR'),
    );
    expect(await api.stock()).toEqual({});
  });

  it('reads the stock through its repository', async () => {
    const api = await startWith(StockRepository, {
      findByMachine: async () => ({
        held: new Map([['HUF', new Map([[20_000, 7]])]]),
        cashbox: new Map(),
      }),
    });
    expect(await api.stock()).toEqual({ 20: 7 });
  });
});
