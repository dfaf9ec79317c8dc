import { Injectable, type PipeTransform } from '@nestjs/common';
import type { Adjustment } from '../stock/adjustment.js';
import { AdjustmentPipe } from '../stock/adjustment.pipe.js';
import type { ClosingRequestDto } from './closings.queries.js';

/** What a closing is asked to book. Its `withdraw` is the takings. */
export interface ClosingRequest extends Adjustment {
  day?: string;
  /** Set if nobody asked for this closing, and a change of the machine's settings makes it. */
  cause?: 'handover' | 'retirement';
}

@Injectable()
export class ClosingPipe implements PipeTransform<ClosingRequestDto, ClosingRequest> {
  constructor(private readonly adjustments: AdjustmentPipe) {}

  transform({ counted, takings, load, day }: ClosingRequestDto): ClosingRequest {
    const adjustment = this.adjustments.transform({ counted, withdraw: takings, load });
    return { ...adjustment, day: day ?? undefined };
  }
}
