import { applyDecorators } from '@nestjs/common';
import { IsOptional } from 'class-validator';
import { type Place, PLACES } from '../machines/machine.js';
import { PiecesField } from '../money/pieces.schema.js';
import type { JsonObject } from '../platform/common/json.js';
import { EnumField, WholeNumberField } from '../platform/http/fields.js';
import { CurrencyQuery, NoteField, NoteQuery } from '../platform/http/queries.js';

export class StockQuery extends CurrencyQuery {
  @EnumField(PLACES, 'Place', 'This place alone. Without it, the sum of both.')
  place?: Place;
}

function LastSequenceField(): PropertyDecorator {
  const description =
    "The machine's newest entry, as last seen. If it is another, nothing is booked.";
  return applyDecorators(WholeNumberField(description, { minimum: 0 }), IsOptional());
}

/** Shared by a refill, an adjustment and a closing. */
export class LastSequenceQuery extends NoteQuery {
  @LastSequenceField()
  lastSequence?: number;
}

/** Shared by a load, a withdrawal and a recount. */
export class StockBookingQuery extends StockQuery {
  @NoteField()
  note?: string;

  @LastSequenceField()
  lastSequence?: number;
}

export class RefillDto {
  @PiecesField('The pieces to add.', { 100: 1 })
  load!: JsonObject;

  @PiecesField('The pieces to take out first.', { 200: 1 })
  withdraw!: JsonObject;
}
