import { ApiPropertyOptional } from '@nestjs/swagger';
import { IsIn, IsOptional } from 'class-validator';
import { ReadAs, toLowerCase } from '../platform/http/fields.js';
import { CurrencyQuery, NoteField } from '../platform/http/queries.js';
import { PiecesField } from '../money/pieces.schema.js';
import { type Place, PLACES } from './till.js';

export class StockQuery extends CurrencyQuery {
  @ApiPropertyOptional({
    enum: PLACES,
    enumName: 'Place',
    description: 'This place alone. Without it, the sum of both.',
  })
  @ReadAs(toLowerCase)
  @IsOptional()
  @IsIn(PLACES)
  place?: Place;
}

export class StockOrderQuery extends StockQuery {
  @NoteField()
  note?: string;
}

export class RefillDto {
  @PiecesField('The pieces to add.', { 100: 1 })
  load!: object;

  @PiecesField('The pieces to take out first.', { 200: 1 })
  withdraw!: object;
}
